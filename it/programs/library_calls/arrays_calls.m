% Calls the procedures of these modules that need no I/O, each once on small arguments. A name that
% ends in = is a function.
:- module arrays_calls.
:- interface.

:- use_module io.

:- pred main(io.io::di, io.io::uo) is cc_multi.

:- implementation.

:- import_module int.
:- import_module list.
:- import_module outcomes.
:- use_module array.
:- use_module array2d.
:- use_module bitmap.
:- use_module bool.
:- use_module bt_array.
:- use_module pretty_printer.
:- use_module version_array.
:- use_module version_array2d.
:- use_module version_bitmap.

main(!IO) :-
    array_calls(!IO),
    array2d_calls(!IO),
    bitmap_calls(!IO),
    bt_array_calls(!IO),
    version_array_calls(!IO),
    version_array2d_calls(!IO),
    version_bitmap_calls(!IO).

:- pred array_calls(io.io::di, io.io::uo) is cc_multi.

array_calls(!IO) :-
    show("array.make_empty_array/1", (pred(A::out) is nondet :-
        array.make_empty_array(A : array.array(int))), !IO),
    show("array.make_empty_array/0=", (pred(A::out) is nondet :-
        A : array.array(int) = array.make_empty_array), !IO),
    show("array.init/3", (pred(A::out) is nondet :- array.init(1, 2, A)), !IO),
    show("array.init/2=", (pred(A::out) is nondet :- A : array.array(int) = array.init(1, 2)), !IO),
    show("array.array/1=", (pred(A::out) is nondet :-
        A : array.array(int) = array.array([1, 2, 3])), !IO),
    show("array.generate/2=", (pred(A::out) is nondet :-
        A : array.array(int) = array.generate(1, (func(X1) = X1 + 1))), !IO),
    show("array.generate_foldl/5", (pred({A, B}::out) is nondet :-
        array.generate_foldl(1, (pred(X1::in, 2 * X3 + X1::out, X3::in, 2 * X3 + X1::out) is det),
            A, 2, B)), !IO),
    show("array.generate_foldl2/7", (pred({A, B, C}::out) is nondet :-
        array.generate_foldl2(1, (pred(X1::in, X1 + 1::out, X3::in, 2 * X3 + X1::out, X5::in,
            2 * X5 + X1::out) is det), A, 2, B, 3, C)), !IO),
    show("array.min/2", (pred(A::out) is nondet :- array.min(array.from_list([1, 2, 3]), A)), !IO),
    show("array.min/1=", (pred(A::out) is nondet :-
        A : int = array.min(array.from_list([1, 2, 3]))), !IO),
    show("array.det_least_index/1=", (pred(A::out) is nondet :-
        A : int = array.det_least_index(array.from_list([1, 2, 3]))), !IO),
    show("array.semidet_least_index/1=", (pred(A::out) is nondet :-
        A : int = array.semidet_least_index(array.from_list([1, 2, 3]))), !IO),
    show("array.max/2", (pred(A::out) is nondet :- array.max(array.from_list([1, 2, 3]), A)), !IO),
    show("array.max/1=", (pred(A::out) is nondet :-
        A : int = array.max(array.from_list([1, 2, 3]))), !IO),
    show("array.det_greatest_index/1=", (pred(A::out) is nondet :-
        A : int = array.det_greatest_index(array.from_list([1, 2, 3]))), !IO),
    show("array.semidet_greatest_index/1=", (pred(A::out) is nondet :-
        A : int = array.semidet_greatest_index(array.from_list([1, 2, 3]))), !IO),
    show("array.size/2", (pred(A::out) is nondet :- array.size(array.from_list([1, 2, 3]), A)), !IO),
    show("array.size/1=", (pred(A::out) is nondet :-
        A : int = array.size(array.from_list([1, 2, 3]))), !IO),
    show("array.bounds/3", (pred({A, B}::out) is nondet :-
        array.bounds(array.from_list([1, 2, 3]), A, B)), !IO),
    show("array.in_bounds/2", (pred({}::out) is nondet :-
        array.in_bounds(array.from_list([1, 2, 3]), 1)), !IO),
    show("array.is_empty/1", (pred({}::out) is nondet :-
        array.is_empty(array.from_list([1, 2, 3]))), !IO),
    show("array.lookup/3", (pred(A::out) is nondet :-
        array.lookup(array.from_list([1, 2, 3]), 1, A)), !IO),
    show("array.lookup/2=", (pred(A::out) is nondet :-
        A : int = array.lookup(array.from_list([1, 2, 3]), 1)), !IO),
    show("array.semidet_lookup/3", (pred(A::out) is nondet :-
        array.semidet_lookup(array.from_list([1, 2, 3]), 1, A)), !IO),
    show("array.unsafe_lookup/3", (pred(A::out) is nondet :-
        array.unsafe_lookup(array.from_list([1, 2, 3]), 1, A)), !IO),
    show("array.set/4", (pred(A::out) is nondet :-
        array.set(1, 2, array.from_list([1, 2, 3]), A)), !IO),
    show("array.set/3=", (pred(A::out) is nondet :-
        A : array.array(int) = array.set(array.from_list([1, 2, 3]), 1, 2)), !IO),
    show("array.semidet_set/4", (pred(A::out) is nondet :-
        array.semidet_set(1, 2, array.from_list([1, 2, 3]), A)), !IO),
    show("array.unsafe_set/4", (pred(A::out) is nondet :-
        array.unsafe_set(1, 2, array.from_list([1, 2, 3]), A)), !IO),
    show("array.slow_set/4", (pred(A::out) is nondet :-
        array.slow_set(1, 2, array.from_list([1, 2, 3]), A)), !IO),
    show("array.slow_set/3=", (pred(A::out) is nondet :-
        A : array.array(int) = array.slow_set(array.from_list([1, 2, 3]), 1, 2)), !IO),
    show("array.semidet_slow_set/4", (pred(A::out) is nondet :-
        array.semidet_slow_set(1, 2, array.from_list([1, 2, 3]), A)), !IO),
    show("array.elem/2=", (pred(A::out) is nondet :-
        A : int = array.elem(1, array.from_list([1, 2, 3]))), !IO),
    show("array.unsafe_elem/2=", (pred(A::out) is nondet :-
        A : int = array.unsafe_elem(1, array.from_list([1, 2, 3]))), !IO),
    show("array.elem :=/3=", (pred(A::out) is nondet :-
        A : array.array(int) = array.'elem :='(1, array.from_list([1, 2, 3]), 2)), !IO),
    show("array.unsafe_elem :=/3=", (pred(A::out) is nondet :-
        A : array.array(int) = array.'unsafe_elem :='(1, array.from_list([1, 2, 3]), 2)), !IO),
    show("array.swap/4", (pred(A::out) is nondet :-
        array.swap(1, 2, array.from_list([1, 2, 3]), A)), !IO),
    show("array.unsafe_swap/4", (pred(A::out) is nondet :-
        array.unsafe_swap(1, 2, array.from_list([1, 2, 3]), A)), !IO),
    show("array.member/2", (pred(A::out) is nondet :-
        array.member(array.from_list([1, 2, 3]), A)), !IO),
    show("array.copy/2", (pred(A::out) is nondet :- array.copy(array.from_list([1, 2, 3]), A)), !IO),
    show("array.copy/1=", (pred(A::out) is nondet :-
        A : array.array(int) = array.copy(array.from_list([1, 2, 3]))), !IO),
    show("array.resize/4", (pred(A::out) is nondet :-
        array.resize(1, 2, array.from_list([1, 2, 3]), A)), !IO),
    show("array.resize/3=", (pred(A::out) is nondet :-
        A : array.array(int) = array.resize(array.from_list([1, 2, 3]), 1, 2)), !IO),
    show("array.shrink/3", (pred(A::out) is nondet :-
        array.shrink(1, array.from_list([1, 2, 3]), A)), !IO),
    show("array.shrink/2=", (pred(A::out) is nondet :-
        A : array.array(int) = array.shrink(array.from_list([1, 2, 3]), 1)), !IO),
    show("array.fill/3", (pred(A::out) is nondet :-
        array.fill(1, array.from_list([1, 2, 3]), A)), !IO),
    show("array.fill_range/5", (pred(A::out) is nondet :-
        array.fill_range(1, 2, 3, array.from_list([1, 2, 3]), A)), !IO),
    show("array.from_list/1=", (pred(A::out) is nondet :-
        A : array.array(int) = array.from_list([1, 2, 3])), !IO),
    show("array.from_list/2", (pred(A::out) is nondet :- array.from_list([1, 2, 3], A)), !IO),
    show("array.from_reverse_list/1=", (pred(A::out) is nondet :-
        A : array.array(int) = array.from_reverse_list([1, 2, 3])), !IO),
    show("array.to_list/2", (pred(A::out) is nondet :-
        array.to_list(array.from_list([1, 2, 3]), A)), !IO),
    show("array.to_list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = array.to_list(array.from_list([1, 2, 3]))), !IO),
    show("array.fetch_items/4", (pred(A::out) is nondet :-
        array.fetch_items(array.from_list([1, 2, 3]), 1, 2, A)), !IO),
    show("array.fetch_items/3=", (pred(A::out) is nondet :-
        A : list.list(int) = array.fetch_items(array.from_list([1, 2, 3]), 1, 2)), !IO),
    show("array.binary_search/3", (pred(A::out) is nondet :-
        array.binary_search(array.from_list([1, 2, 3]), 1, A)), !IO),
    show("array.binary_search/4", (pred(A::out) is nondet :-
        array.binary_search(ordering, array.from_list([1, 2, 3]), 1, A)), !IO),
    show("array.approx_binary_search/3", (pred(A::out) is nondet :-
        array.approx_binary_search(array.from_list([1, 2, 3]), 1, A)), !IO),
    show("array.approx_binary_search/4", (pred(A::out) is nondet :-
        array.approx_binary_search(ordering, array.from_list([1, 2, 3]), 1, A)), !IO),
    show("array.map/3", (pred(A::out) is nondet :-
        array.map((pred(X1::in, X1 + 1::out) is det), array.from_list([1, 2, 3]), A)), !IO),
    show("array.map/2=", (pred(A::out) is nondet :-
        A : array.array(int) = array.map((func(X1) = X1 + 1), array.from_list([1, 2, 3]))), !IO),
    show("array.array_compare/2=", (pred(A::out) is nondet :-
        A : comparison_result = array.array_compare(array.from_list([1, 2, 3]),
            array.from_list([2, 3, 4]))), !IO),
    show("array.sort/1=", (pred(A::out) is nondet :-
        A : array.array(int) = array.sort(array.from_list([1, 2, 3]))), !IO),
    show("array.sort_fix_2014/0", (pred({}::out) is nondet :- array.sort_fix_2014), !IO),
    show("array.foldl/3=", (pred(A::out) is nondet :-
        A : int = array.foldl((func(X1, X2) = 2 * X2 + X1), array.from_list([1, 2, 3]), 1)), !IO),
    show("array.foldl/4", (pred(A::out) is nondet :-
        array.foldl((pred(X1::in, X2::in, 2 * X2 + X1::out) is det), array.from_list([1, 2, 3]), 1,
            A)), !IO),
    show("array.foldl2/6", (pred({A, B}::out) is nondet :-
        array.foldl2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out) is det),
            array.from_list([1, 2, 3]), 1, A, 2, B)), !IO),
    show("array.foldl3/8", (pred({A, B, C}::out) is nondet :-
        array.foldl3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), array.from_list([1, 2, 3]), 1, A, 2, B, 3, C)), !IO),
    show("array.foldl4/10", (pred({A, B, C, D}::out) is nondet :-
        array.foldl4((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det), array.from_list([1, 2, 3]), 1, A,
            2, B, 3, C, 4, D)), !IO),
    show("array.foldl5/12", (pred({A, B, C, D, E}::out) is nondet :-
        array.foldl5((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            array.from_list([1, 2, 3]), 1, A, 2, B, 3, C, 4, D, 5, E)), !IO),
    show("array.foldr/3=", (pred(A::out) is nondet :-
        A : int = array.foldr((func(X1, X2) = 2 * X2 + X1), array.from_list([1, 2, 3]), 1)), !IO),
    show("array.foldr/4", (pred(A::out) is nondet :-
        array.foldr((pred(X1::in, X2::in, 2 * X2 + X1::out) is det), array.from_list([1, 2, 3]), 1,
            A)), !IO),
    show("array.foldr2/6", (pred({A, B}::out) is nondet :-
        array.foldr2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out) is det),
            array.from_list([1, 2, 3]), 1, A, 2, B)), !IO),
    show("array.foldr3/8", (pred({A, B, C}::out) is nondet :-
        array.foldr3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), array.from_list([1, 2, 3]), 1, A, 2, B, 3, C)), !IO),
    show("array.foldr4/10", (pred({A, B, C, D}::out) is nondet :-
        array.foldr4((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det), array.from_list([1, 2, 3]), 1, A,
            2, B, 3, C, 4, D)), !IO),
    show("array.foldr5/12", (pred({A, B, C, D, E}::out) is nondet :-
        array.foldr5((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            array.from_list([1, 2, 3]), 1, A, 2, B, 3, C, 4, D, 5, E)), !IO),
    show("array.foldl_corresponding/5", (pred(A::out) is nondet :-
        array.foldl_corresponding((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out) is det),
            array.from_list([1, 2, 3]), array.from_list([2, 3, 4]), 1, A)), !IO),
    show("array.foldl2_corresponding/7", (pred({A, B}::out) is nondet :-
        array.foldl2_corresponding((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in,
            2 * X5 + X1::out) is det), array.from_list([1, 2, 3]), array.from_list([2, 3, 4]), 1, A,
            2, B)), !IO),
    show("array.map_foldl/5", (pred({A, B}::out) is nondet :-
        array.map_foldl((pred(X1::in, 2 * X3 + X1::out, X3::in, 2 * X3 + X1::out) is det),
            array.from_list([1, 2, 3]), A, 1, B)), !IO),
    show("array.map_corresponding_foldl/6", (pred({A, B}::out) is nondet :-
        array.map_corresponding_foldl((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in,
            2 * X4 + X1::out) is det), array.from_list([1, 2, 3]), array.from_list([2, 3, 4]), A, 1,
            B)), !IO),
    show("array.all_true/2", (pred({}::out) is nondet :-
        array.all_true((pred(X1::in) is semidet :- int.odd(X1)), array.from_list([1, 2, 3]))), !IO),
    show("array.all_false/2", (pred({}::out) is nondet :-
        array.all_false((pred(X1::in) is semidet :- int.odd(X1)), array.from_list([1, 2, 3]))), !IO),
    show("array.append/2=", (pred(A::out) is nondet :-
        A : array.array(int) = array.append(array.from_list([1, 2, 3]),
            array.from_list([2, 3, 4]))), !IO),
    show("array.array_to_doc/1=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = array.array_to_doc(array.from_list([1, 2, 3]))), !IO).

:- pred array2d_calls(io.io::di, io.io::uo) is cc_multi.

array2d_calls(!IO) :-
    show("array2d.init/3=", (pred(A::out) is nondet :-
        A : array2d.array2d(int) = array2d.init(1, 2, 3)), !IO),
    show("array2d.array2d/1=", (pred(A::out) is nondet :-
        A : array2d.array2d(int) = array2d.array2d([[1, 2, 3], [2, 3, 4], [1, 3, 4]])), !IO),
    show("array2d.from_lists/1=", (pred(A::out) is nondet :-
        A : array2d.array2d(int) = array2d.from_lists([[1, 2, 3], [2, 3, 4], [1, 3, 4]])), !IO),
    show("array2d.from_array/3=", (pred(A::out) is nondet :-
        A : array2d.array2d(int) = array2d.from_array(1, 2, array.from_list([1, 2, 3]))), !IO),
    show("array2d.is_empty/1", (pred({}::out) is nondet :-
        array2d.is_empty(array2d.init(3, 3, 7))), !IO),
    show("array2d.bounds/3", (pred({A, B}::out) is nondet :-
        array2d.bounds(array2d.init(3, 3, 7), A, B)), !IO),
    show("array2d.in_bounds/3", (pred({}::out) is nondet :-
        array2d.in_bounds(array2d.init(3, 3, 7), 1, 2)), !IO),
    show("array2d.lookup/3=", (pred(A::out) is nondet :-
        A : int = array2d.lookup(array2d.init(3, 3, 7), 1, 2)), !IO),
    show("array2d.lookup/4", (pred(A::out) is nondet :-
        array2d.lookup(array2d.init(3, 3, 7), 1, 2, A)), !IO),
    show("array2d.elem/3=", (pred(A::out) is nondet :-
        A : int = array2d.elem(1, 2, array2d.init(3, 3, 7))), !IO),
    show("array2d.unsafe_lookup/3=", (pred(A::out) is nondet :-
        A : int = array2d.unsafe_lookup(array2d.init(3, 3, 7), 1, 2)), !IO),
    show("array2d.unsafe_lookup/4", (pred(A::out) is nondet :-
        array2d.unsafe_lookup(array2d.init(3, 3, 7), 1, 2, A)), !IO),
    show("array2d.unsafe_elem/3=", (pred(A::out) is nondet :-
        A : int = array2d.unsafe_elem(1, 2, array2d.init(3, 3, 7))), !IO),
    show("array2d.set/5", (pred(A::out) is nondet :-
        array2d.set(1, 2, 3, array2d.init(3, 3, 7), A)), !IO),
    show("array2d.elem :=/4=", (pred(A::out) is nondet :-
        A : array2d.array2d(int) = array2d.'elem :='(1, 2, array2d.init(3, 3, 7), 3)), !IO),
    show("array2d.unsafe_set/5", (pred(A::out) is nondet :-
        array2d.unsafe_set(1, 2, 3, array2d.init(3, 3, 7), A)), !IO),
    show("array2d.unsafe_elem :=/4=", (pred(A::out) is nondet :-
        A : array2d.array2d(int) = array2d.'unsafe_elem :='(1, 2, array2d.init(3, 3, 7), 3)), !IO),
    show("array2d.lists/1=", (pred(A::out) is nondet :-
        A : list.list(list.list(int)) = array2d.lists(array2d.init(3, 3, 7))), !IO),
    show("array2d.fill/3", (pred(A::out) is nondet :-
        array2d.fill(1, array2d.init(3, 3, 7), A)), !IO).

:- pred bitmap_calls(io.io::di, io.io::uo) is cc_multi.

bitmap_calls(!IO) :-
    show("bitmap.init/2=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.init(1, bool.no)), !IO),
    show("bitmap.init/1=", (pred(A::out) is nondet :- A : bitmap.bitmap = bitmap.init(1)), !IO),
    show("bitmap.in_range/2", (pred({}::out) is nondet :-
        bitmap.in_range(bitmap.det_from_string("<32:A5F00F11>"), 1)), !IO),
    show("bitmap.byte_in_range/2", (pred({}::out) is nondet :-
        bitmap.byte_in_range(bitmap.det_from_string("<32:A5F00F11>"), 1)), !IO),
    show("bitmap.num_bits/1=", (pred(A::out) is nondet :-
        A : int = bitmap.num_bits(bitmap.det_from_string("<32:A5F00F11>"))), !IO),
    show("bitmap.num_bytes/1=", (pred(A::out) is nondet :-
        A : int = bitmap.num_bytes(bitmap.det_from_string("<32:A5F00F11>"))), !IO),
    show("bitmap.det_num_bytes/1=", (pred(A::out) is nondet :-
        A : int = bitmap.det_num_bytes(bitmap.det_from_string("<32:A5F00F11>"))), !IO),
    show("bitmap.bits_per_byte/0=", (pred(A::out) is nondet :- A : int = bitmap.bits_per_byte), !IO),
    show("bitmap.is_empty/1", (pred({}::out) is nondet :-
        bitmap.is_empty(bitmap.det_from_string("<32:A5F00F11>"))), !IO),
    show("bitmap.get_bit/2=", (pred(A::out) is nondet :-
        A : bool.bool = bitmap.get_bit(bitmap.det_from_string("<32:A5F00F11>"), 1)), !IO),
    show("bitmap.bit/2=", (pred(A::out) is nondet :-
        A : bool.bool = bitmap.bit(1, bitmap.det_from_string("<32:A5F00F11>"))), !IO),
    show("bitmap.unsafe_get_bit/2=", (pred(A::out) is nondet :-
        A : bool.bool = bitmap.unsafe_get_bit(bitmap.det_from_string("<32:A5F00F11>"), 1)), !IO),
    show("bitmap.unsafe_bit/2=", (pred(A::out) is nondet :-
        A : bool.bool = bitmap.unsafe_bit(1, bitmap.det_from_string("<32:A5F00F11>"))), !IO),
    show("bitmap.set_bit/4", (pred(A::out) is nondet :-
        bitmap.set_bit(1, bool.no, bitmap.det_from_string("<32:A5F00F11>"), A)), !IO),
    show("bitmap.bit :=/3=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.'bit :='(1, bitmap.det_from_string("<32:A5F00F11>"), bool.no)),
            !IO),
    show("bitmap.unsafe_set_bit/4", (pred(A::out) is nondet :-
        bitmap.unsafe_set_bit(1, bool.no, bitmap.det_from_string("<32:A5F00F11>"), A)), !IO),
    show("bitmap.unsafe_bit :=/3=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.'unsafe_bit :='(1, bitmap.det_from_string("<32:A5F00F11>"),
            bool.no)), !IO),
    show("bitmap.get_bits/3=", (pred(A::out) is nondet :-
        A : int = bitmap.get_bits(bitmap.det_from_string("<32:A5F00F11>"), 1, 2)), !IO),
    show("bitmap.bits/3=", (pred(A::out) is nondet :-
        A : int = bitmap.bits(1, 2, bitmap.det_from_string("<32:A5F00F11>"))), !IO),
    show("bitmap.unsafe_get_bits/3=", (pred(A::out) is nondet :-
        A : int = bitmap.unsafe_get_bits(bitmap.det_from_string("<32:A5F00F11>"), 1, 2)), !IO),
    show("bitmap.unsafe_bits/3=", (pred(A::out) is nondet :-
        A : int = bitmap.unsafe_bits(1, 2, bitmap.det_from_string("<32:A5F00F11>"))), !IO),
    show("bitmap.set_bits/5", (pred(A::out) is nondet :-
        bitmap.set_bits(1, 2, 3, bitmap.det_from_string("<32:A5F00F11>"), A)), !IO),
    show("bitmap.bits :=/4=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.'bits :='(1, 2, bitmap.det_from_string("<32:A5F00F11>"), 3)),
            !IO),
    show("bitmap.unsafe_set_bits/5", (pred(A::out) is nondet :-
        bitmap.unsafe_set_bits(1, 2, 3, bitmap.det_from_string("<32:A5F00F11>"), A)), !IO),
    show("bitmap.unsafe_bits :=/4=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.'unsafe_bits :='(1, 2, bitmap.det_from_string("<32:A5F00F11>"),
            3)), !IO),
    show("bitmap.get_byte/2=", (pred(A::out) is nondet :-
        A : int = bitmap.get_byte(bitmap.det_from_string("<32:A5F00F11>"), 1)), !IO),
    show("bitmap.byte/2=", (pred(A::out) is nondet :-
        A : int = bitmap.byte(1, bitmap.det_from_string("<32:A5F00F11>"))), !IO),
    show("bitmap.unsafe_get_byte/2=", (pred(A::out) is nondet :-
        A : int = bitmap.unsafe_get_byte(bitmap.det_from_string("<32:A5F00F11>"), 1)), !IO),
    show("bitmap.unsafe_byte/2=", (pred(A::out) is nondet :-
        A : int = bitmap.unsafe_byte(1, bitmap.det_from_string("<32:A5F00F11>"))), !IO),
    show("bitmap.set_byte/4", (pred(A::out) is nondet :-
        bitmap.set_byte(1, 2, bitmap.det_from_string("<32:A5F00F11>"), A)), !IO),
    show("bitmap.byte :=/3=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.'byte :='(1, bitmap.det_from_string("<32:A5F00F11>"), 2)), !IO),
    show("bitmap.unsafe_set_byte/4", (pred(A::out) is nondet :-
        bitmap.unsafe_set_byte(1, 2, bitmap.det_from_string("<32:A5F00F11>"), A)), !IO),
    show("bitmap.unsafe_byte :=/3=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.'unsafe_byte :='(1, bitmap.det_from_string("<32:A5F00F11>"), 2)),
            !IO),
    show("bitmap.get_uint8/2=", (pred(A::out) is nondet :-
        A : uint8 = bitmap.get_uint8(bitmap.det_from_string("<32:A5F00F11>"), 1)), !IO),
    show("bitmap.unsafe_get_uint8/2=", (pred(A::out) is nondet :-
        A : uint8 = bitmap.unsafe_get_uint8(bitmap.det_from_string("<32:A5F00F11>"), 1)), !IO),
    show("bitmap.set_uint8/4", (pred(A::out) is nondet :-
        bitmap.set_uint8(1, 5u8, bitmap.det_from_string("<32:A5F00F11>"), A)), !IO),
    show("bitmap.unsafe_set_uint8/4", (pred(A::out) is nondet :-
        bitmap.unsafe_set_uint8(1, 5u8, bitmap.det_from_string("<32:A5F00F11>"), A)), !IO),
    show("bitmap.flip/2=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.flip(bitmap.det_from_string("<32:A5F00F11>"), 1)), !IO),
    show("bitmap.flip/3", (pred(A::out) is nondet :-
        bitmap.flip(1, bitmap.det_from_string("<32:A5F00F11>"), A)), !IO),
    show("bitmap.set/2=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.set(bitmap.det_from_string("<32:A5F00F11>"), 1)), !IO),
    show("bitmap.set/3", (pred(A::out) is nondet :-
        bitmap.set(1, bitmap.det_from_string("<32:A5F00F11>"), A)), !IO),
    show("bitmap.clear/2=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.clear(bitmap.det_from_string("<32:A5F00F11>"), 1)), !IO),
    show("bitmap.clear/3", (pred(A::out) is nondet :-
        bitmap.clear(1, bitmap.det_from_string("<32:A5F00F11>"), A)), !IO),
    show("bitmap.is_set/2", (pred({}::out) is nondet :-
        bitmap.is_set(bitmap.det_from_string("<32:A5F00F11>"), 1)), !IO),
    show("bitmap.is_clear/2", (pred({}::out) is nondet :-
        bitmap.is_clear(bitmap.det_from_string("<32:A5F00F11>"), 1)), !IO),
    show("bitmap.unsafe_flip/2=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.unsafe_flip(bitmap.det_from_string("<32:A5F00F11>"), 1)), !IO),
    show("bitmap.unsafe_flip/3", (pred(A::out) is nondet :-
        bitmap.unsafe_flip(1, bitmap.det_from_string("<32:A5F00F11>"), A)), !IO),
    show("bitmap.unsafe_set/2=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.unsafe_set(bitmap.det_from_string("<32:A5F00F11>"), 1)), !IO),
    show("bitmap.unsafe_set/3", (pred(A::out) is nondet :-
        bitmap.unsafe_set(1, bitmap.det_from_string("<32:A5F00F11>"), A)), !IO),
    show("bitmap.unsafe_clear/2=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.unsafe_clear(bitmap.det_from_string("<32:A5F00F11>"), 1)), !IO),
    show("bitmap.unsafe_clear/3", (pred(A::out) is nondet :-
        bitmap.unsafe_clear(1, bitmap.det_from_string("<32:A5F00F11>"), A)), !IO),
    show("bitmap.unsafe_is_set/2", (pred({}::out) is nondet :-
        bitmap.unsafe_is_set(bitmap.det_from_string("<32:A5F00F11>"), 1)), !IO),
    show("bitmap.unsafe_is_clear/2", (pred({}::out) is nondet :-
        bitmap.unsafe_is_clear(bitmap.det_from_string("<32:A5F00F11>"), 1)), !IO),
    show("bitmap.copy/1=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.copy(bitmap.det_from_string("<32:A5F00F11>"))), !IO),
    show("bitmap.resize/3=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.resize(bitmap.det_from_string("<32:A5F00F11>"), 1, bool.no)),
            !IO),
    show("bitmap.shrink_without_copying/2=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.shrink_without_copying(bitmap.det_from_string("<32:A5F00F11>"),
            1)), !IO),
    show("bitmap.slice/3=", (pred(A::out) is nondet :-
        A : bitmap.slice = bitmap.slice(bitmap.det_from_string("<32:A5F00F11>"), 1, 2)), !IO),
    show("bitmap.byte_slice/3=", (pred(A::out) is nondet :-
        A : bitmap.slice = bitmap.byte_slice(bitmap.det_from_string("<32:A5F00F11>"), 1, 2)), !IO),
    show("bitmap.slice_bitmap/1=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.slice_bitmap(bitmap.byte_slice(bitmap.init(16), 1, 1))), !IO),
    show("bitmap.slice_start_bit_index/1=", (pred(A::out) is nondet :-
        A : int = bitmap.slice_start_bit_index(bitmap.byte_slice(bitmap.init(16), 1, 1))), !IO),
    show("bitmap.slice_num_bits/1=", (pred(A::out) is nondet :-
        A : int = bitmap.slice_num_bits(bitmap.byte_slice(bitmap.init(16), 1, 1))), !IO),
    show("bitmap.slice_start_byte_index/1=", (pred(A::out) is nondet :-
        A : int = bitmap.slice_start_byte_index(bitmap.byte_slice(bitmap.init(16), 1, 1))), !IO),
    show("bitmap.slice_num_bytes/1=", (pred(A::out) is nondet :-
        A : int = bitmap.slice_num_bytes(bitmap.byte_slice(bitmap.init(16), 1, 1))), !IO),
    show("bitmap.complement/1=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.complement(bitmap.det_from_string("<32:A5F00F11>"))), !IO),
    show("bitmap.union/2=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.union(bitmap.det_from_string("<32:A5F00F11>"),
            bitmap.det_from_string("<32:FF00FF00>"))), !IO),
    show("bitmap.intersect/2=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.intersect(bitmap.det_from_string("<32:A5F00F11>"),
            bitmap.det_from_string("<32:FF00FF00>"))), !IO),
    show("bitmap.difference/2=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.difference(bitmap.det_from_string("<32:A5F00F11>"),
            bitmap.det_from_string("<32:FF00FF00>"))), !IO),
    show("bitmap.xor/2=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.xor(bitmap.det_from_string("<32:A5F00F11>"),
            bitmap.det_from_string("<32:FF00FF00>"))), !IO),
    show("bitmap.append_list/1=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.append_list([bitmap.det_from_string("<32:A5F00F11>"),
            bitmap.det_from_string("<32:FF00FF00>"), bitmap.det_from_string("<32:A5F00F11>")])),
            !IO),
    show("bitmap.copy_bits/5=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.copy_bits(bitmap.det_from_string("<32:A5F00F11>"), 1,
            bitmap.det_from_string("<32:FF00FF00>"), 2, 3)), !IO),
    show("bitmap.copy_bits_in_bitmap/4=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.copy_bits_in_bitmap(bitmap.det_from_string("<32:A5F00F11>"), 1,
            2, 3)), !IO),
    show("bitmap.copy_bytes/5=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.copy_bytes(bitmap.det_from_string("<32:A5F00F11>"), 1,
            bitmap.det_from_string("<32:FF00FF00>"), 2, 3)), !IO),
    show("bitmap.copy_bytes_in_bitmap/4=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.copy_bytes_in_bitmap(bitmap.det_from_string("<32:A5F00F11>"), 1,
            2, 3)), !IO),
    show("bitmap.to_string/1=", (pred(A::out) is nondet :-
        A : string = bitmap.to_string(bitmap.det_from_string("<32:A5F00F11>"))), !IO),
    show("bitmap.from_string/1=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.from_string("12 ab")), !IO),
    show("bitmap.det_from_string/1=", (pred(A::out) is nondet :-
        A : bitmap.bitmap = bitmap.det_from_string("12 ab")), !IO),
    show("bitmap.to_byte_string/1=", (pred(A::out) is nondet :-
        A : string = bitmap.to_byte_string(bitmap.det_from_string("<32:A5F00F11>"))), !IO),
    show("bitmap.hash/1=", (pred(A::out) is nondet :-
        A : int = bitmap.hash(bitmap.det_from_string("<32:A5F00F11>"))), !IO).

:- pred bt_array_calls(io.io::di, io.io::uo) is cc_multi.

bt_array_calls(!IO) :-
    show("bt_array.make_empty_array/2", (pred(A::out) is nondet :-
        bt_array.make_empty_array(1, A)), !IO),
    show("bt_array.make_empty_array/1=", (pred(A::out) is nondet :-
        A : bt_array.bt_array(int) = bt_array.make_empty_array(1)), !IO),
    show("bt_array.init/4", (pred(A::out) is nondet :- bt_array.init(1, 2, 3, A)), !IO),
    show("bt_array.init/3=", (pred(A::out) is nondet :-
        A : bt_array.bt_array(int) = bt_array.init(1, 2, 3)), !IO),
    show("bt_array.min/2", (pred(A::out) is nondet :-
        bt_array.min(bt_array.from_list(1, [1, 2, 3]), A)), !IO),
    show("bt_array.min/1=", (pred(A::out) is nondet :-
        A : int = bt_array.min(bt_array.from_list(1, [1, 2, 3]))), !IO),
    show("bt_array.max/2", (pred(A::out) is nondet :-
        bt_array.max(bt_array.from_list(1, [1, 2, 3]), A)), !IO),
    show("bt_array.max/1=", (pred(A::out) is nondet :-
        A : int = bt_array.max(bt_array.from_list(1, [1, 2, 3]))), !IO),
    show("bt_array.size/2", (pred(A::out) is nondet :-
        bt_array.size(bt_array.from_list(1, [1, 2, 3]), A)), !IO),
    show("bt_array.size/1=", (pred(A::out) is nondet :-
        A : int = bt_array.size(bt_array.from_list(1, [1, 2, 3]))), !IO),
    show("bt_array.bounds/3", (pred({A, B}::out) is nondet :-
        bt_array.bounds(bt_array.from_list(1, [1, 2, 3]), A, B)), !IO),
    show("bt_array.in_bounds/2", (pred({}::out) is nondet :-
        bt_array.in_bounds(bt_array.from_list(1, [1, 2, 3]), 1)), !IO),
    show("bt_array.lookup/3", (pred(A::out) is nondet :-
        bt_array.lookup(bt_array.from_list(1, [1, 2, 3]), 1, A)), !IO),
    show("bt_array.lookup/2=", (pred(A::out) is nondet :-
        A : int = bt_array.lookup(bt_array.from_list(1, [1, 2, 3]), 1)), !IO),
    show("bt_array.semidet_lookup/3", (pred(A::out) is nondet :-
        bt_array.semidet_lookup(bt_array.from_list(1, [1, 2, 3]), 1, A)), !IO),
    show("bt_array.set/4", (pred(A::out) is nondet :-
        bt_array.set(bt_array.from_list(1, [1, 2, 3]), 1, 2, A)), !IO),
    show("bt_array.set/3=", (pred(A::out) is nondet :-
        A : bt_array.bt_array(int) = bt_array.set(bt_array.from_list(1, [1, 2, 3]), 1, 2)), !IO),
    show("bt_array.semidet_set/4", (pred(A::out) is nondet :-
        bt_array.semidet_set(bt_array.from_list(1, [1, 2, 3]), 1, 2, A)), !IO),
    show("bt_array.resize/5", (pred(A::out) is nondet :-
        bt_array.resize(bt_array.from_list(1, [1, 2, 3]), 1, 2, 3, A)), !IO),
    show("bt_array.resize/4=", (pred(A::out) is nondet :-
        A : bt_array.bt_array(int) = bt_array.resize(bt_array.from_list(1, [1, 2, 3]), 1, 2, 3)),
            !IO),
    show("bt_array.shrink/4", (pred(A::out) is nondet :-
        bt_array.shrink(bt_array.from_list(1, [1, 2, 3]), 1, 2, A)), !IO),
    show("bt_array.shrink/3=", (pred(A::out) is nondet :-
        A : bt_array.bt_array(int) = bt_array.shrink(bt_array.from_list(1, [1, 2, 3]), 1, 2)), !IO),
    show("bt_array.from_list/3", (pred(A::out) is nondet :-
        bt_array.from_list(1, [1, 2, 3], A)), !IO),
    show("bt_array.from_list/2=", (pred(A::out) is nondet :-
        A : bt_array.bt_array(int) = bt_array.from_list(1, [1, 2, 3])), !IO),
    show("bt_array.to_list/2", (pred(A::out) is nondet :-
        bt_array.to_list(bt_array.from_list(1, [1, 2, 3]), A)), !IO),
    show("bt_array.to_list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = bt_array.to_list(bt_array.from_list(1, [1, 2, 3]))), !IO),
    show("bt_array.fetch_items/4", (pred(A::out) is nondet :-
        bt_array.fetch_items(bt_array.from_list(1, [1, 2, 3]), 1, 2, A)), !IO),
    show("bt_array.fetch_items/3=", (pred(A::out) is nondet :-
        A : list.list(int) = bt_array.fetch_items(bt_array.from_list(1, [1, 2, 3]), 1, 2)), !IO),
    show("bt_array.bsearch/4", (pred(A::out) is nondet :-
        bt_array.bsearch(bt_array.from_list(1, [1, 2, 3]), 1,
            (pred(A::in, B::in, ordering(A, B)::out) is det), A)), !IO),
    show("bt_array.elem/2=", (pred(A::out) is nondet :-
        A : int = bt_array.elem(1, bt_array.from_list(1, [1, 2, 3]))), !IO),
    show("bt_array.elem :=/3=", (pred(A::out) is nondet :-
        A : bt_array.bt_array(int) = bt_array.'elem :='(1, bt_array.from_list(1, [1, 2, 3]), 2)),
            !IO).

:- pred version_array_calls(io.io::di, io.io::uo) is cc_multi.

version_array_calls(!IO) :-
    show("version_array.empty/0=", (pred(A::out) is nondet :-
        A : version_array.version_array(int) = version_array.empty), !IO),
    show("version_array.init/2=", (pred(A::out) is nondet :-
        A : version_array.version_array(int) = version_array.init(1, 2)), !IO),
    show("version_array.unsafe_empty/0=", (pred(A::out) is nondet :-
        A : version_array.version_array(int) = version_array.unsafe_empty), !IO),
    show("version_array.unsafe_init/2=", (pred(A::out) is nondet :-
        A : version_array.version_array(int) = version_array.unsafe_init(1, 2)), !IO),
    show("version_array.version_array/1=", (pred(A::out) is nondet :-
        A : version_array.version_array(int) = version_array.version_array([1, 2, 3])), !IO),
    show("version_array.from_list/1=", (pred(A::out) is nondet :-
        A : version_array.version_array(int) = version_array.from_list([1, 2, 3])), !IO),
    show("version_array.from_reverse_list/1=", (pred(A::out) is nondet :-
        A : version_array.version_array(int) = version_array.from_reverse_list([1, 2, 3])), !IO),
    show("version_array.lookup/2=", (pred(A::out) is nondet :-
        A : int = version_array.lookup(version_array.from_list([1, 2, 3]), 1)), !IO),
    show("version_array.elem/2=", (pred(A::out) is nondet :-
        A : int = version_array.elem(1, version_array.from_list([1, 2, 3]))), !IO),
    show("version_array.set/4", (pred(A::out) is nondet :-
        version_array.set(1, 2, version_array.from_list([1, 2, 3]), A)), !IO),
    show("version_array.elem :=/3=", (pred(A::out) is nondet :-
        A : version_array.version_array(int) = version_array.'elem :='(1,
            version_array.from_list([1, 2, 3]), 2)), !IO),
    show("version_array.size/1=", (pred(A::out) is nondet :-
        A : int = version_array.size(version_array.from_list([1, 2, 3]))), !IO),
    show("version_array.max/1=", (pred(A::out) is nondet :-
        A : int = version_array.max(version_array.from_list([1, 2, 3]))), !IO),
    show("version_array.is_empty/1", (pred({}::out) is nondet :-
        version_array.is_empty(version_array.from_list([1, 2, 3]))), !IO),
    show("version_array.resize/3=", (pred(A::out) is nondet :-
        A : version_array.version_array(int) =
            version_array.resize(version_array.from_list([1, 2, 3]), 1, 2)), !IO),
    show("version_array.resize/4", (pred(A::out) is nondet :-
        version_array.resize(1, 2, version_array.from_list([1, 2, 3]), A)), !IO),
    show("version_array.copy/1=", (pred(A::out) is nondet :-
        A : version_array.version_array(int) =
            version_array.copy(version_array.from_list([1, 2, 3]))), !IO),
    show("version_array.list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = version_array.list(version_array.from_list([1, 2, 3]))), !IO),
    show("version_array.to_list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = version_array.to_list(version_array.from_list([1, 2, 3]))), !IO),
    show("version_array.foldl/3=", (pred(A::out) is nondet :-
        A : int = version_array.foldl((func(X1, X2) = 2 * X2 + X1),
            version_array.from_list([1, 2, 3]), 1)), !IO),
    show("version_array.foldl/4", (pred(A::out) is nondet :-
        version_array.foldl((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            version_array.from_list([1, 2, 3]), 1, A)), !IO),
    show("version_array.foldl2/6", (pred({A, B}::out) is nondet :-
        version_array.foldl2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out)
            is det), version_array.from_list([1, 2, 3]), 1, A, 2, B)), !IO),
    show("version_array.foldr/3=", (pred(A::out) is nondet :-
        A : int = version_array.foldr((func(X1, X2) = 2 * X2 + X1),
            version_array.from_list([1, 2, 3]), 1)), !IO),
    show("version_array.foldr/4", (pred(A::out) is nondet :-
        version_array.foldr((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            version_array.from_list([1, 2, 3]), 1, A)), !IO),
    show("version_array.foldr2/6", (pred({A, B}::out) is nondet :-
        version_array.foldr2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out)
            is det), version_array.from_list([1, 2, 3]), 1, A, 2, B)), !IO),
    show("version_array.all_true/2", (pred({}::out) is nondet :-
        version_array.all_true((pred(X1::in) is semidet :- int.odd(X1)),
            version_array.from_list([1, 2, 3]))), !IO),
    show("version_array.all_false/2", (pred({}::out) is nondet :-
        version_array.all_false((pred(X1::in) is semidet :- int.odd(X1)),
            version_array.from_list([1, 2, 3]))), !IO),
    show("version_array.version_array_to_doc/1=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = version_array.version_array_to_doc(version_array.from_list([1, 2,
            3]))), !IO).

:- pred version_array2d_calls(io.io::di, io.io::uo) is cc_multi.

version_array2d_calls(!IO) :-
    show("version_array2d.version_array2d/1=", (pred(A::out) is nondet :-
        A : version_array2d.version_array2d(int) =
            version_array2d.version_array2d([[1, 2, 3], [2, 3, 4], [1, 3, 4]])), !IO),
    show("version_array2d.init/3=", (pred(A::out) is nondet :-
        A : version_array2d.version_array2d(int) = version_array2d.init(1, 2, 3)), !IO),
    show("version_array2d.bounds/3", (pred({A, B}::out) is nondet :-
        version_array2d.bounds(version_array2d.init(3, 3, 7), A, B)), !IO),
    show("version_array2d.in_bounds/3", (pred({}::out) is nondet :-
        version_array2d.in_bounds(version_array2d.init(3, 3, 7), 1, 2)), !IO),
    show("version_array2d.elem/3=", (pred(A::out) is nondet :-
        A : int = version_array2d.elem(1, 2, version_array2d.init(3, 3, 7))), !IO),
    show("version_array2d.elem :=/4=", (pred(A::out) is nondet :-
        A : version_array2d.version_array2d(int) = version_array2d.'elem :='(1, 2,
            version_array2d.init(3, 3, 7), 3)), !IO),
    show("version_array2d.set/5", (pred(A::out) is nondet :-
        version_array2d.set(1, 2, 3, version_array2d.init(3, 3, 7), A)), !IO),
    show("version_array2d.lists/1=", (pred(A::out) is nondet :-
        A : list.list(list.list(int)) = version_array2d.lists(version_array2d.init(3, 3, 7))), !IO),
    show("version_array2d.copy/1=", (pred(A::out) is nondet :-
        A : version_array2d.version_array2d(int) =
            version_array2d.copy(version_array2d.init(3, 3, 7))), !IO),
    show("version_array2d.resize/4=", (pred(A::out) is nondet :-
        A : version_array2d.version_array2d(int) =
            version_array2d.resize(version_array2d.init(3, 3, 7), 1, 2, 3)), !IO).

:- pred version_bitmap_calls(io.io::di, io.io::uo) is cc_multi.

version_bitmap_calls(!IO) :-
    show("version_bitmap.init/2=", (pred(A::out) is nondet :-
        A : version_bitmap.version_bitmap = version_bitmap.init(1, bool.no)), !IO),
    show("version_bitmap.resize/3=", (pred(A::out) is nondet :-
        A : version_bitmap.version_bitmap =
            version_bitmap.resize(version_bitmap.set(version_bitmap.init(4, bool.no), 1), 1,
            bool.no)), !IO),
    show("version_bitmap.resize/4", (pred(A::out) is nondet :-
        version_bitmap.resize(1, bool.no, version_bitmap.set(version_bitmap.init(4, bool.no), 1),
            A)), !IO),
    show("version_bitmap.num_bits/1=", (pred(A::out) is nondet :-
        A : int = version_bitmap.num_bits(version_bitmap.set(version_bitmap.init(4, bool.no), 1))),
            !IO),
    show("version_bitmap.bit/2=", (pred(A::out) is nondet :-
        A : bool.bool = version_bitmap.bit(1, version_bitmap.set(version_bitmap.init(4, bool.no),
            1))), !IO),
    show("version_bitmap.bit :=/3=", (pred(A::out) is nondet :-
        A : version_bitmap.version_bitmap = version_bitmap.'bit :='(1,
            version_bitmap.set(version_bitmap.init(4, bool.no), 1), bool.no)), !IO),
    show("version_bitmap.set/2=", (pred(A::out) is nondet :-
        A : version_bitmap.version_bitmap =
            version_bitmap.set(version_bitmap.set(version_bitmap.init(4, bool.no), 1), 1)), !IO),
    show("version_bitmap.set/3", (pred(A::out) is nondet :-
        version_bitmap.set(1, version_bitmap.set(version_bitmap.init(4, bool.no), 1), A)), !IO),
    show("version_bitmap.clear/2=", (pred(A::out) is nondet :-
        A : version_bitmap.version_bitmap =
            version_bitmap.clear(version_bitmap.set(version_bitmap.init(4, bool.no), 1), 1)), !IO),
    show("version_bitmap.clear/3", (pred(A::out) is nondet :-
        version_bitmap.clear(1, version_bitmap.set(version_bitmap.init(4, bool.no), 1), A)), !IO),
    show("version_bitmap.flip/2=", (pred(A::out) is nondet :-
        A : version_bitmap.version_bitmap =
            version_bitmap.flip(version_bitmap.set(version_bitmap.init(4, bool.no), 1), 1)), !IO),
    show("version_bitmap.flip/3", (pred(A::out) is nondet :-
        version_bitmap.flip(1, version_bitmap.set(version_bitmap.init(4, bool.no), 1), A)), !IO),
    show("version_bitmap.is_set/2", (pred({}::out) is nondet :-
        version_bitmap.is_set(version_bitmap.set(version_bitmap.init(4, bool.no), 1), 1)), !IO),
    show("version_bitmap.is_clear/2", (pred({}::out) is nondet :-
        version_bitmap.is_clear(version_bitmap.set(version_bitmap.init(4, bool.no), 1), 1)), !IO),
    show("version_bitmap.copy/1=", (pred(A::out) is nondet :-
        A : version_bitmap.version_bitmap =
            version_bitmap.copy(version_bitmap.set(version_bitmap.init(4, bool.no), 1))), !IO),
    show("version_bitmap.complement/1=", (pred(A::out) is nondet :-
        A : version_bitmap.version_bitmap =
            version_bitmap.complement(version_bitmap.set(version_bitmap.init(4, bool.no), 1))), !IO),
    show("version_bitmap.union/2=", (pred(A::out) is nondet :-
        A : version_bitmap.version_bitmap =
            version_bitmap.union(version_bitmap.set(version_bitmap.init(4, bool.no), 1),
            version_bitmap.set(version_bitmap.init(4, bool.no), 2))), !IO),
    show("version_bitmap.intersect/2=", (pred(A::out) is nondet :-
        A : version_bitmap.version_bitmap =
            version_bitmap.intersect(version_bitmap.set(version_bitmap.init(4, bool.no), 1),
            version_bitmap.set(version_bitmap.init(4, bool.no), 2))), !IO),
    show("version_bitmap.difference/2=", (pred(A::out) is nondet :-
        A : version_bitmap.version_bitmap =
            version_bitmap.difference(version_bitmap.set(version_bitmap.init(4, bool.no), 1),
            version_bitmap.set(version_bitmap.init(4, bool.no), 2))), !IO),
    show("version_bitmap.xor/2=", (pred(A::out) is nondet :-
        A : version_bitmap.version_bitmap =
            version_bitmap.xor(version_bitmap.set(version_bitmap.init(4, bool.no), 1),
            version_bitmap.set(version_bitmap.init(4, bool.no), 2))), !IO).
