% Calls the procedures of these modules that need no I/O, each once on small arguments. A name that
% ends in = is a function.
:- module maps_calls.
:- interface.

:- use_module io.

:- pred main(io.io::di, io.io::uo) is cc_multi.

:- implementation.

:- import_module int.
:- import_module list.
:- import_module outcomes.
:- use_module bimap.
:- use_module digraph.
:- use_module hash_table.
:- use_module injection.
:- use_module map.
:- use_module multi_map.
:- use_module one_or_more.
:- use_module one_or_more_map.
:- use_module pair.
:- use_module pretty_printer.
:- use_module rbtree.
:- use_module rtree.
:- use_module set.
:- use_module sparse_bitset.
:- use_module tree234.
:- use_module version_hash_table.

main(!IO) :-
    map_calls(!IO),
    tree234_calls(!IO),
    rbtree_calls(!IO),
    bimap_calls(!IO),
    injection_calls(!IO),
    multi_map_calls(!IO),
    one_or_more_map_calls(!IO),
    hash_table_calls(!IO),
    version_hash_table_calls(!IO),
    rtree_calls(!IO),
    digraph_calls(!IO).

:- pred map_calls(io.io::di, io.io::uo) is cc_multi.

map_calls(!IO) :-
    show("map.init/0=", (pred(A::out) is nondet :- A : map.map(int, int) = map.init), !IO),
    show("map.init/1", (pred(A::out) is nondet :- map.init(A : map.map(int, int))), !IO),
    show("map.singleton/2=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.singleton(1, 2)), !IO),
    show("map.is_empty/1", (pred({}::out) is nondet :-
        map.is_empty(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]))),
            !IO),
    show("map.contains/2", (pred({}::out) is nondet :-
        map.contains(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1)),
            !IO),
    show("map.search/2=", (pred(A::out) is nondet :-
        A : int = map.search(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1)), !IO),
    show("map.search/3", (pred(A::out) is nondet :-
        map.search(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A)),
            !IO),
    show("map.lookup/2=", (pred(A::out) is nondet :-
        A : int = map.lookup(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1)), !IO),
    show("map.lookup/3", (pred(A::out) is nondet :-
        map.lookup(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A)),
            !IO),
    show("map.inverse_search/3", (pred(A::out) is nondet :-
        map.inverse_search(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            1, A)), !IO),
    show("map.lower_bound_search/4", (pred({A, B}::out) is nondet :-
        map.lower_bound_search(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, B)), !IO),
    show("map.lower_bound_lookup/4", (pred({A, B}::out) is nondet :-
        map.lower_bound_lookup(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, B)), !IO),
    show("map.upper_bound_search/4", (pred({A, B}::out) is nondet :-
        map.upper_bound_search(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, B)), !IO),
    show("map.upper_bound_lookup/4", (pred({A, B}::out) is nondet :-
        map.upper_bound_lookup(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, B)), !IO),
    show("map.max_key/1=", (pred(A::out) is nondet :-
        A : int = map.max_key(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("map.det_max_key/1=", (pred(A::out) is nondet :-
        A : int = map.det_max_key(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("map.min_key/1=", (pred(A::out) is nondet :-
        A : int = map.min_key(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("map.det_min_key/1=", (pred(A::out) is nondet :-
        A : int = map.det_min_key(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("map.insert/3=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.insert(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 11, 12)), !IO),
    show("map.insert/4", (pred(A::out) is nondet :-
        map.insert(11, 12, map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            A)), !IO),
    show("map.det_insert/3=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.det_insert(map.from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]), 11, 12)), !IO),
    show("map.det_insert/4", (pred(A::out) is nondet :-
        map.det_insert(11, 12, map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("map.det_insert_from_corresponding_lists/3=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.det_insert_from_corresponding_lists(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), [1, 2, 3], [2, 3, 4])), !IO),
    show("map.det_insert_from_corresponding_lists/4", (pred(A::out) is nondet :-
        map.det_insert_from_corresponding_lists([1, 2, 3], [2, 3, 4],
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)), !IO),
    show("map.det_insert_from_assoc_list/2=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.det_insert_from_assoc_list(map.from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]), [pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)])), !IO),
    show("map.det_insert_from_assoc_list/3", (pred(A::out) is nondet :-
        map.det_insert_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)],
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)), !IO),
    show("map.search_insert/5", (pred({A, B}::out) is nondet :-
        map.search_insert(1, 2, A, map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), B)), !IO),
    show("map.update/3=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.update(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, 2)), !IO),
    show("map.update/4", (pred(A::out) is nondet :-
        map.update(1, 2, map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            A)), !IO),
    show("map.det_update/3=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.det_update(map.from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]), 1, 2)), !IO),
    show("map.det_update/4", (pred(A::out) is nondet :-
        map.det_update(1, 2, map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("map.set/3=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.set(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, 2)), !IO),
    show("map.set/4", (pred(A::out) is nondet :-
        map.set(1, 2, map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)),
            !IO),
    show("map.set_from_corresponding_lists/3=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.set_from_corresponding_lists(map.from_assoc_list([pair.pair(1,
            2), pair.pair(2, 3), pair.pair(3, 4)]), [1, 2, 3], [2, 3, 4])), !IO),
    show("map.set_from_corresponding_lists/4", (pred(A::out) is nondet :-
        map.set_from_corresponding_lists([1, 2, 3], [2, 3, 4],
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)), !IO),
    show("map.set_from_assoc_list/2=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.set_from_assoc_list(map.from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]), [pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)])), !IO),
    show("map.set_from_assoc_list/3", (pred(A::out) is nondet :-
        map.set_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)],
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)), !IO),
    show("map.delete/2=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.delete(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1)), !IO),
    show("map.delete/3", (pred(A::out) is nondet :-
        map.delete(1, map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)),
            !IO),
    show("map.delete_list/2=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.delete_list(map.from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]), [1, 2, 3])), !IO),
    show("map.delete_list/3", (pred(A::out) is nondet :-
        map.delete_list([1, 2, 3], map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("map.delete_sorted_list/2=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.delete_sorted_list(map.from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]), [1, 2, 3])), !IO),
    show("map.delete_sorted_list/3", (pred(A::out) is nondet :-
        map.delete_sorted_list([1, 2, 3], map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("map.remove/4", (pred({A, B}::out) is nondet :-
        map.remove(1, A, map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            B)), !IO),
    show("map.det_remove/4", (pred({A, B}::out) is nondet :-
        map.det_remove(1, A, map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), B)), !IO),
    show("map.remove_smallest/4", (pred({A, B, C}::out) is nondet :-
        map.remove_smallest(A, B, map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), C)), !IO),
    show("map.elem/2=", (pred(A::out) is nondet :-
        A : int = map.elem(1, map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("map.det_elem/2=", (pred(A::out) is nondet :-
        A : int = map.det_elem(1, map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("map.elem :=/3=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.'elem :='(1,
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 2)), !IO),
    show("map.det_elem :=/3=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.'det_elem :='(1,
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 2)), !IO),
    show("map.member/3", (pred({A, B}::out) is nondet :-
        map.member(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A, B)),
            !IO),
    show("map.keys/1=", (pred(A::out) is nondet :-
        A : list.list(int) = map.keys(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("map.keys/2", (pred(A::out) is nondet :-
        map.keys(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)), !IO),
    show("map.sorted_keys/1=", (pred(A::out) is nondet :-
        A : list.list(int) = map.sorted_keys(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("map.sorted_keys/2", (pred(A::out) is nondet :-
        map.sorted_keys(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            A)), !IO),
    show("map.keys_as_set/1=", (pred(A::out) is nondet :-
        A : set.set(int) = map.keys_as_set(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("map.keys_as_set/2", (pred(A::out) is nondet :-
        map.keys_as_set(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            A)), !IO),
    show("map.values/1=", (pred(A::out) is nondet :-
        A : list.list(int) = map.values(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("map.values/2", (pred(A::out) is nondet :-
        map.values(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)),
            !IO),
    show("map.keys_and_values/3", (pred({A, B}::out) is nondet :-
        map.keys_and_values(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A, B)), !IO),
    show("map.transform_value/4", (pred(A::out) is nondet :-
        map.transform_value((pred(X1::in, X1 + 1::out) is det), 1,
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)), !IO),
    show("map.det_transform_value/3=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.det_transform_value((func(X1) = X1 + 1), 1,
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]))), !IO),
    show("map.det_transform_value/4", (pred(A::out) is nondet :-
        map.det_transform_value((pred(X1::in, X1 + 1::out) is det), 1,
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)), !IO),
    show("map.from_assoc_list/1=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)])), !IO),
    show("map.from_assoc_list/2", (pred(A::out) is nondet :-
        map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A)), !IO),
    show("map.from_sorted_assoc_list/1=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.from_sorted_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)])), !IO),
    show("map.from_sorted_assoc_list/2", (pred(A::out) is nondet :-
        map.from_sorted_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A)), !IO),
    show("map.from_rev_sorted_assoc_list/1=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.from_rev_sorted_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)])), !IO),
    show("map.from_rev_sorted_assoc_list/2", (pred(A::out) is nondet :-
        map.from_rev_sorted_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A)),
            !IO),
    show("map.from_corresponding_lists/2=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.from_corresponding_lists([1, 2, 3], [2, 3, 4])), !IO),
    show("map.from_corresponding_lists/3", (pred(A::out) is nondet :-
        map.from_corresponding_lists([1, 2, 3], [2, 3, 4], A)), !IO),
    show("map.to_assoc_list/1=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) =
            map.to_assoc_list(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("map.to_assoc_list/2", (pred(A::out) is nondet :-
        map.to_assoc_list(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            A)), !IO),
    show("map.to_sorted_assoc_list/1=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) =
            map.to_sorted_assoc_list(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("map.to_sorted_assoc_list/2", (pred(A::out) is nondet :-
        map.to_sorted_assoc_list(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("map.reverse_map/1=", (pred(A::out) is nondet :-
        A : map.map(int, set.set(int)) =
            map.reverse_map(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("map.select/2=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.select(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), set.list_to_set([1, 2, 3]))), !IO),
    show("map.select/3", (pred(A::out) is nondet :-
        map.select(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            set.list_to_set([1, 2, 3]), A)), !IO),
    show("map.select_sorted_list/2=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.select_sorted_list(map.from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]), [1, 2, 3])), !IO),
    show("map.select_sorted_list/3", (pred(A::out) is nondet :-
        map.select_sorted_list(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), [1, 2, 3], A)), !IO),
    show("map.select_unselect/4", (pred({A, B}::out) is nondet :-
        map.select_unselect(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), set.list_to_set([1, 2, 3]), A, B)), !IO),
    show("map.select_unselect_sorted_list/4", (pred({A, B}::out) is nondet :-
        map.select_unselect_sorted_list(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), [1, 2, 3], A, B)), !IO),
    show("map.apply_to_list/2=", (pred(A::out) is nondet :-
        A : list.list(int) = map.apply_to_list([1, 2, 3],
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]))), !IO),
    show("map.apply_to_list/3", (pred(A::out) is nondet :-
        map.apply_to_list([1, 2, 3], map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("map.merge/2=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.merge(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), map.from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]))), !IO),
    show("map.merge/3", (pred(A::out) is nondet :-
        map.merge(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            map.from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]), A)), !IO),
    show("map.overlay/2=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.overlay(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), map.from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]))), !IO),
    show("map.overlay/3", (pred(A::out) is nondet :-
        map.overlay(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            map.from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]), A)), !IO),
    show("map.overlay_large_map/2=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.overlay_large_map(map.from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]),
            map.from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]))), !IO),
    show("map.overlay_large_map/3", (pred(A::out) is nondet :-
        map.overlay_large_map(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), map.from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]), A)), !IO),
    show("map.common_subset/2=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.common_subset(map.from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]),
            map.from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]))), !IO),
    show("map.intersect/3=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.intersect((func(X1, X2) = 2 * X2 + X1),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            map.from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]))), !IO),
    show("map.intersect/4", (pred(A::out) is nondet :-
        map.intersect((pred(X1::in, X2::in, 2 * X2 + X1::out) is semidet :- int.odd(X1)),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            map.from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]), A)), !IO),
    show("map.det_intersect/3=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.det_intersect((func(X1, X2) = 2 * X2 + X1 is semidet :-
            int.odd(X1)), map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            map.from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]))), !IO),
    show("map.det_intersect/4", (pred(A::out) is nondet :-
        map.det_intersect((pred(X1::in, X2::in, 2 * X2 + X1::out) is semidet :- int.odd(X1)),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            map.from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]), A)), !IO),
    show("map.intersect_list/4", (pred(A::out) is nondet :-
        map.intersect_list((pred(X1::in, X2::in, 2 * X2 + X1::out) is semidet :- int.odd(X1)),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            [map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            map.from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)])], A)), !IO),
    show("map.union/3=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.union((func(X1, X2) = 2 * X2 + X1),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            map.from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]))), !IO),
    show("map.union/4", (pred(A::out) is nondet :-
        map.union((pred(X1::in, X2::in, 2 * X2 + X1::out) is semidet :- int.odd(X1)),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            map.from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]), A)), !IO),
    show("map.det_union/3=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.det_union((func(X1, X2) = 2 * X2 + X1 is semidet :-
            int.odd(X1)), map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            map.from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]))), !IO),
    show("map.det_union/4", (pred(A::out) is nondet :-
        map.det_union((pred(X1::in, X2::in, 2 * X2 + X1::out) is semidet :- int.odd(X1)),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            map.from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]), A)), !IO),
    show("map.union_list/4", (pred(A::out) is nondet :-
        map.union_list((pred(X1::in, X2::in, 2 * X2 + X1::out) is semidet :- int.odd(X1)),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            [map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            map.from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)])], A)), !IO),
    show("map.count/1=", (pred(A::out) is nondet :-
        A : int = map.count(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("map.count/2", (pred(A::out) is nondet :-
        map.count(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)),
            !IO),
    show("map.equal/2", (pred({}::out) is nondet :-
        map.equal(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            map.from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]))), !IO),
    show("map.optimize/1=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.optimize(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("map.optimize/2", (pred(A::out) is nondet :-
        map.optimize(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)),
            !IO),
    show("map.foldl/3=", (pred(A::out) is nondet :-
        A : int = map.foldl((func(X1, _, X3) = 2 * X3 + X1),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1)), !IO),
    show("map.foldl/4", (pred(A::out) is nondet :-
        map.foldl((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A)), !IO),
    show("map.foldl2/6", (pred({A, B}::out) is nondet :-
        map.foldl2((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A, 2, B)),
            !IO),
    show("map.foldl3/8", (pred({A, B, C}::out) is nondet :-
        map.foldl3((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out, X7::in,
            2 * X7 + X1::out) is det), map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, 2, B, 3, C)), !IO),
    show("map.foldl4/10", (pred({A, B, C, D}::out) is nondet :-
        map.foldl4((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out, X7::in,
            2 * X7 + X1::out, X9::in, 2 * X9 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A, 2, B, 3,
            C, 4, D)), !IO),
    show("map.foldl5/12", (pred({A, B, C, D, E}::out) is nondet :-
        map.foldl5((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out, X7::in,
            2 * X7 + X1::out, X9::in, 2 * X9 + X1::out, X11::in, 2 * X11 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A, 2, B, 3,
            C, 4, D, 5, E)), !IO),
    show("map.foldl6/14", (pred({A, B, C, D, E, F}::out) is nondet :-
        map.foldl6((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out, X7::in,
            2 * X7 + X1::out, X9::in, 2 * X9 + X1::out, X11::in, 2 * X11 + X1::out, X13::in,
            2 * X13 + X1::out) is det), map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, 2, B, 3, C, 4, D, 5, E, 6, F)), !IO),
    show("map.foldl_values/4", (pred(A::out) is nondet :-
        map.foldl_values((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A)), !IO),
    show("map.foldl2_values/6", (pred({A, B}::out) is nondet :-
        map.foldl2_values((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A, 2, B)),
            !IO),
    show("map.foldl3_values/8", (pred({A, B, C}::out) is nondet :-
        map.foldl3_values((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, 2, B, 3, C)), !IO),
    show("map.foldl4_values/10", (pred({A, B, C, D}::out) is nondet :-
        map.foldl4_values((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A, 2, B, 3,
            C, 4, D)), !IO),
    show("map.foldl5_values/12", (pred({A, B, C, D, E}::out) is nondet :-
        map.foldl5_values((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A, 2, B, 3,
            C, 4, D, 5, E)), !IO),
    show("map.foldl6_values/14", (pred({A, B, C, D, E, F}::out) is nondet :-
        map.foldl6_values((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out, X12::in,
            2 * X12 + X1::out) is det), map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, 2, B, 3, C, 4, D, 5, E, 6, F)), !IO),
    show("map.foldr/3=", (pred(A::out) is nondet :-
        A : int = map.foldr((func(X1, _, X3) = 2 * X3 + X1),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1)), !IO),
    show("map.foldr/4", (pred(A::out) is nondet :-
        map.foldr((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A)), !IO),
    show("map.foldr2/6", (pred({A, B}::out) is nondet :-
        map.foldr2((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A, 2, B)),
            !IO),
    show("map.foldr3/8", (pred({A, B, C}::out) is nondet :-
        map.foldr3((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out, X7::in,
            2 * X7 + X1::out) is det), map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, 2, B, 3, C)), !IO),
    show("map.foldr4/10", (pred({A, B, C, D}::out) is nondet :-
        map.foldr4((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out, X7::in,
            2 * X7 + X1::out, X9::in, 2 * X9 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A, 2, B, 3,
            C, 4, D)), !IO),
    show("map.foldr5/12", (pred({A, B, C, D, E}::out) is nondet :-
        map.foldr5((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out, X7::in,
            2 * X7 + X1::out, X9::in, 2 * X9 + X1::out, X11::in, 2 * X11 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A, 2, B, 3,
            C, 4, D, 5, E)), !IO),
    show("map.foldr6/14", (pred({A, B, C, D, E, F}::out) is nondet :-
        map.foldr6((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out, X7::in,
            2 * X7 + X1::out, X9::in, 2 * X9 + X1::out, X11::in, 2 * X11 + X1::out, X13::in,
            2 * X13 + X1::out) is det), map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, 2, B, 3, C, 4, D, 5, E, 6, F)), !IO),
    show("map.map_values/2=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.map_values((func(X1, X2) = 2 * X2 + X1),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]))), !IO),
    show("map.map_values/3", (pred(A::out) is nondet :-
        map.map_values((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)), !IO),
    show("map.map_values_only/2=", (pred(A::out) is nondet :-
        A : map.map(int, int) = map.map_values_only((func(X1) = X1 + 1),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]))), !IO),
    show("map.map_values_only/3", (pred(A::out) is nondet :-
        map.map_values_only((pred(X1::in, X1 + 1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)), !IO),
    show("map.filter_map_values/3", (pred(A::out) is nondet :-
        map.filter_map_values((pred(X1::in, X2::in, 2 * X2 + X1::out) is semidet :- int.odd(X1)),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)), !IO),
    show("map.filter_map_values_only/3", (pred(A::out) is nondet :-
        map.filter_map_values_only((pred(X1::in, X1 + 1::out) is semidet :- int.odd(X1)),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)), !IO),
    show("map.map_foldl/5", (pred({A, B}::out) is nondet :-
        map.map_foldl((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A, 1, B)),
            !IO),
    show("map.map_foldl2/7", (pred({A, B, C}::out) is nondet :-
        map.map_foldl2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A, 1, B, 2, C)), !IO),
    show("map.map_foldl3/9", (pred({A, B, C, D}::out) is nondet :-
        map.map_foldl3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A, 1, B, 2, C,
            3, D)), !IO),
    show("map.map_foldl4/11", (pred({A, B, C, D, E}::out) is nondet :-
        map.map_foldl4((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A, 1, B, 2, C,
            3, D, 4, E)), !IO).

:- pred tree234_calls(io.io::di, io.io::uo) is cc_multi.

tree234_calls(!IO) :-
    show("tree234.init/0=", (pred(A::out) is nondet :- A : map.map(int, int) = tree234.init), !IO),
    show("tree234.init/1", (pred(A::out) is nondet :- tree234.init(A : map.map(int, int))), !IO),
    show("tree234.singleton/2=", (pred(A::out) is nondet :-
        A : map.map(int, int) = tree234.singleton(1, 2)), !IO),
    show("tree234.is_empty/1", (pred({}::out) is nondet :-
        tree234.is_empty(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]))),
            !IO),
    show("tree234.equal/2", (pred({}::out) is nondet :-
        tree234.equal(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            map.from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]))), !IO),
    show("tree234.member/3", (pred({A, B}::out) is nondet :-
        tree234.member(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A,
            B)), !IO),
    show("tree234.search/3", (pred(A::out) is nondet :-
        tree234.search(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1,
            A)), !IO),
    show("tree234.lookup/2=", (pred(A::out) is nondet :-
        A : int = tree234.lookup(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1)), !IO),
    show("tree234.lookup/3", (pred(A::out) is nondet :-
        tree234.lookup(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1,
            A)), !IO),
    show("tree234.lower_bound_search/4", (pred({A, B}::out) is nondet :-
        tree234.lower_bound_search(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, B)), !IO),
    show("tree234.lower_bound_lookup/4", (pred({A, B}::out) is nondet :-
        tree234.lower_bound_lookup(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, B)), !IO),
    show("tree234.upper_bound_search/4", (pred({A, B}::out) is nondet :-
        tree234.upper_bound_search(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, B)), !IO),
    show("tree234.upper_bound_lookup/4", (pred({A, B}::out) is nondet :-
        tree234.upper_bound_lookup(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, B)), !IO),
    show("tree234.max_key/1=", (pred(A::out) is nondet :-
        A : int = tree234.max_key(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("tree234.min_key/1=", (pred(A::out) is nondet :-
        A : int = tree234.min_key(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("tree234.insert/4", (pred(A::out) is nondet :-
        tree234.insert(11, 12, map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("tree234.search_insert/5", (pred({A, B}::out) is nondet :-
        tree234.search_insert(1, 2, A, map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), B)), !IO),
    show("tree234.update/4", (pred(A::out) is nondet :-
        tree234.update(1, 2, map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("tree234.set/3=", (pred(A::out) is nondet :-
        A : map.map(int, int) = tree234.set(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, 2)), !IO),
    show("tree234.set/4", (pred(A::out) is nondet :-
        tree234.set(1, 2, map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            A)), !IO),
    show("tree234.transform_value/4", (pred(A::out) is nondet :-
        tree234.transform_value((pred(X1::in, X1 + 1::out) is det), 1,
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)), !IO),
    show("tree234.delete/2=", (pred(A::out) is nondet :-
        A : map.map(int, int) = tree234.delete(map.from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]), 1)), !IO),
    show("tree234.delete/3", (pred(A::out) is nondet :-
        tree234.delete(1, map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            A)), !IO),
    show("tree234.remove/4", (pred({A, B}::out) is nondet :-
        tree234.remove(1, A, map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), B)), !IO),
    show("tree234.remove_smallest/4", (pred({A, B, C}::out) is nondet :-
        tree234.remove_smallest(A, B, map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), C)), !IO),
    show("tree234.keys/1=", (pred(A::out) is nondet :-
        A : list.list(int) = tree234.keys(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("tree234.keys/2", (pred(A::out) is nondet :-
        tree234.keys(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)),
            !IO),
    show("tree234.values/1=", (pred(A::out) is nondet :-
        A : list.list(int) = tree234.values(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("tree234.values/2", (pred(A::out) is nondet :-
        tree234.values(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            A)), !IO),
    show("tree234.keys_and_values/3", (pred({A, B}::out) is nondet :-
        tree234.keys_and_values(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A, B)), !IO),
    show("tree234.count/1=", (pred(A::out) is nondet :-
        A : int = tree234.count(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("tree234.count/2", (pred(A::out) is nondet :-
        tree234.count(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)),
            !IO),
    show("tree234.tree234_to_assoc_list/1=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) =
            tree234.tree234_to_assoc_list(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("tree234.tree234_to_assoc_list/2", (pred(A::out) is nondet :-
        tree234.tree234_to_assoc_list(map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("tree234.assoc_list_to_tree234/1=", (pred(A::out) is nondet :-
        A : map.map(int, int) = tree234.assoc_list_to_tree234([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)])), !IO),
    show("tree234.assoc_list_to_tree234/2", (pred(A::out) is nondet :-
        tree234.assoc_list_to_tree234([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A)), !IO),
    show("tree234.from_sorted_assoc_list/2", (pred(A::out) is nondet :-
        tree234.from_sorted_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A)),
            !IO),
    show("tree234.from_rev_sorted_assoc_list/2", (pred(A::out) is nondet :-
        tree234.from_rev_sorted_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A)),
            !IO),
    show("tree234.foldl/3=", (pred(A::out) is nondet :-
        A : int = tree234.foldl((func(X1, _, X3) = 2 * X3 + X1),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1)), !IO),
    show("tree234.foldl/4", (pred(A::out) is nondet :-
        tree234.foldl((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A)), !IO),
    show("tree234.foldl2/6", (pred({A, B}::out) is nondet :-
        tree234.foldl2((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out)
            is det), map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A,
            2, B)), !IO),
    show("tree234.foldl3/8", (pred({A, B, C}::out) is nondet :-
        tree234.foldl3((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out,
            X7::in, 2 * X7 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A, 2, B, 3,
            C)), !IO),
    show("tree234.foldl4/10", (pred({A, B, C, D}::out) is nondet :-
        tree234.foldl4((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out,
            X7::in, 2 * X7 + X1::out, X9::in, 2 * X9 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A, 2, B, 3,
            C, 4, D)), !IO),
    show("tree234.foldl5/12", (pred({A, B, C, D, E}::out) is nondet :-
        tree234.foldl5((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out,
            X7::in, 2 * X7 + X1::out, X9::in, 2 * X9 + X1::out, X11::in, 2 * X11 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A, 2, B, 3,
            C, 4, D, 5, E)), !IO),
    show("tree234.foldl6/14", (pred({A, B, C, D, E, F}::out) is nondet :-
        tree234.foldl6((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out,
            X7::in, 2 * X7 + X1::out, X9::in, 2 * X9 + X1::out, X11::in, 2 * X11 + X1::out, X13::in,
            2 * X13 + X1::out) is det), map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, 2, B, 3, C, 4, D, 5, E, 6, F)), !IO),
    show("tree234.foldl_values/4", (pred(A::out) is nondet :-
        tree234.foldl_values((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A)), !IO),
    show("tree234.foldl2_values/6", (pred({A, B}::out) is nondet :-
        tree234.foldl2_values((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out)
            is det), map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A,
            2, B)), !IO),
    show("tree234.foldl3_values/8", (pred({A, B, C}::out) is nondet :-
        tree234.foldl3_values((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out,
            X6::in, 2 * X6 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A, 2, B, 3,
            C)), !IO),
    show("tree234.foldl4_values/10", (pred({A, B, C, D}::out) is nondet :-
        tree234.foldl4_values((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out,
            X6::in, 2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A, 2, B, 3,
            C, 4, D)), !IO),
    show("tree234.foldl5_values/12", (pred({A, B, C, D, E}::out) is nondet :-
        tree234.foldl5_values((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out,
            X6::in, 2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A, 2, B, 3,
            C, 4, D, 5, E)), !IO),
    show("tree234.foldl6_values/14", (pred({A, B, C, D, E, F}::out) is nondet :-
        tree234.foldl6_values((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out,
            X6::in, 2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out, X12::in,
            2 * X12 + X1::out) is det), map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, 2, B, 3, C, 4, D, 5, E, 6, F)), !IO),
    show("tree234.foldr/3=", (pred(A::out) is nondet :-
        A : int = tree234.foldr((func(X1, _, X3) = 2 * X3 + X1),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1)), !IO),
    show("tree234.foldr/4", (pred(A::out) is nondet :-
        tree234.foldr((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A)), !IO),
    show("tree234.foldr2/6", (pred({A, B}::out) is nondet :-
        tree234.foldr2((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out)
            is det), map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A,
            2, B)), !IO),
    show("tree234.foldr3/8", (pred({A, B, C}::out) is nondet :-
        tree234.foldr3((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out,
            X7::in, 2 * X7 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A, 2, B, 3,
            C)), !IO),
    show("tree234.foldr4/10", (pred({A, B, C, D}::out) is nondet :-
        tree234.foldr4((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out,
            X7::in, 2 * X7 + X1::out, X9::in, 2 * X9 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A, 2, B, 3,
            C, 4, D)), !IO),
    show("tree234.foldr5/12", (pred({A, B, C, D, E}::out) is nondet :-
        tree234.foldr5((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out,
            X7::in, 2 * X7 + X1::out, X9::in, 2 * X9 + X1::out, X11::in, 2 * X11 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A, 2, B, 3,
            C, 4, D, 5, E)), !IO),
    show("tree234.foldr6/14", (pred({A, B, C, D, E, F}::out) is nondet :-
        tree234.foldr6((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out,
            X7::in, 2 * X7 + X1::out, X9::in, 2 * X9 + X1::out, X11::in, 2 * X11 + X1::out, X13::in,
            2 * X13 + X1::out) is det), map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, 2, B, 3, C, 4, D, 5, E, 6, F)), !IO),
    show("tree234.map_values/2=", (pred(A::out) is nondet :-
        A : map.map(int, int) = tree234.map_values((func(X1, X2) = 2 * X2 + X1),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]))), !IO),
    show("tree234.map_values/3", (pred(A::out) is nondet :-
        tree234.map_values((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)), !IO),
    show("tree234.map_values_only/2=", (pred(A::out) is nondet :-
        A : map.map(int, int) = tree234.map_values_only((func(X1) = X1 + 1),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]))), !IO),
    show("tree234.map_values_only/3", (pred(A::out) is nondet :-
        tree234.map_values_only((pred(X1::in, X1 + 1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)), !IO),
    show("tree234.filter_map_values/3", (pred(A::out) is nondet :-
        tree234.filter_map_values((pred(X1::in, X2::in, 2 * X2 + X1::out) is semidet :-
            int.odd(X1)), map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            A)), !IO),
    show("tree234.filter_map_values_only/3", (pred(A::out) is nondet :-
        tree234.filter_map_values_only((pred(X1::in, X1 + 1::out) is semidet :- int.odd(X1)),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)), !IO),
    show("tree234.map_foldl/5", (pred({A, B}::out) is nondet :-
        tree234.map_foldl((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A, 1, B)),
            !IO),
    show("tree234.map_foldl2/7", (pred({A, B, C}::out) is nondet :-
        tree234.map_foldl2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A, 1, B, 2, C)), !IO),
    show("tree234.map_foldl3/9", (pred({A, B, C, D}::out) is nondet :-
        tree234.map_foldl3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A, 1, B, 2, C,
            3, D)), !IO),
    show("tree234.map_foldl4/11", (pred({A, B, C, D, E}::out) is nondet :-
        tree234.map_foldl4((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            map.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A, 1, B, 2, C,
            3, D, 4, E)), !IO),
    show("tree234.tree234_to_doc/1=", (pred(A::out) is nondet :-
        A : pretty_printer.doc = tree234.tree234_to_doc(map.from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]))), !IO).

:- pred rbtree_calls(io.io::di, io.io::uo) is cc_multi.

rbtree_calls(!IO) :-
    show("rbtree.init/0=", (pred(A::out) is nondet :-
        A : rbtree.rbtree(int, int) = rbtree.init), !IO),
    show("rbtree.init/1", (pred(A::out) is nondet :- rbtree.init(A : rbtree.rbtree(int, int))), !IO),
    show("rbtree.is_empty/1", (pred({}::out) is nondet :-
        rbtree.is_empty(rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("rbtree.singleton/2=", (pred(A::out) is nondet :-
        A : rbtree.rbtree(int, int) = rbtree.singleton(1, 2)), !IO),
    show("rbtree.insert/4", (pred(A::out) is nondet :-
        rbtree.insert(11, 12, rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("rbtree.update/4", (pred(A::out) is nondet :-
        rbtree.update(1, 2, rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("rbtree.transform_value/4", (pred(A::out) is nondet :-
        rbtree.transform_value((pred(X1::in, X1 + 1::out) is det), 1,
            rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)), !IO),
    show("rbtree.set/3=", (pred(A::out) is nondet :-
        A : rbtree.rbtree(int, int) =
            rbtree.set(rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            1, 2)), !IO),
    show("rbtree.set/4", (pred(A::out) is nondet :-
        rbtree.set(1, 2, rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("rbtree.insert_duplicate/3=", (pred(A::out) is nondet :-
        A : rbtree.rbtree(int, int) =
            rbtree.insert_duplicate(rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 11, 12)), !IO),
    show("rbtree.insert_duplicate/4", (pred(A::out) is nondet :-
        rbtree.insert_duplicate(11, 12, rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("rbtree.member/3", (pred({A, B}::out) is nondet :-
        rbtree.member(rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            A, B)), !IO),
    show("rbtree.search/3", (pred(A::out) is nondet :-
        rbtree.search(rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            1, A)), !IO),
    show("rbtree.lookup/2=", (pred(A::out) is nondet :-
        A : int = rbtree.lookup(rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1)), !IO),
    show("rbtree.lookup/3", (pred(A::out) is nondet :-
        rbtree.lookup(rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            1, A)), !IO),
    show("rbtree.lower_bound_search/4", (pred({A, B}::out) is nondet :-
        rbtree.lower_bound_search(rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, B)), !IO),
    show("rbtree.lower_bound_lookup/4", (pred({A, B}::out) is nondet :-
        rbtree.lower_bound_lookup(rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, B)), !IO),
    show("rbtree.upper_bound_search/4", (pred({A, B}::out) is nondet :-
        rbtree.upper_bound_search(rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, B)), !IO),
    show("rbtree.upper_bound_lookup/4", (pred({A, B}::out) is nondet :-
        rbtree.upper_bound_lookup(rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A, B)), !IO),
    show("rbtree.delete/2=", (pred(A::out) is nondet :-
        A : rbtree.rbtree(int, int) =
            rbtree.delete(rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1)), !IO),
    show("rbtree.delete/3", (pred(A::out) is nondet :-
        rbtree.delete(1, rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("rbtree.remove/4", (pred({A, B}::out) is nondet :-
        rbtree.remove(1, A, rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), B)), !IO),
    show("rbtree.remove_smallest/4", (pred({A, B, C}::out) is nondet :-
        rbtree.remove_smallest(A, B, rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), C)), !IO),
    show("rbtree.remove_largest/4", (pred({A, B, C}::out) is nondet :-
        rbtree.remove_largest(A, B, rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), C)), !IO),
    show("rbtree.keys/1=", (pred(A::out) is nondet :-
        A : list.list(int) = rbtree.keys(rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("rbtree.keys/2", (pred(A::out) is nondet :-
        rbtree.keys(rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            A)), !IO),
    show("rbtree.values/1=", (pred(A::out) is nondet :-
        A : list.list(int) = rbtree.values(rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("rbtree.values/2", (pred(A::out) is nondet :-
        rbtree.values(rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            A)), !IO),
    show("rbtree.count/1=", (pred(A::out) is nondet :-
        A : int = rbtree.count(rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("rbtree.count/2", (pred(A::out) is nondet :-
        rbtree.count(rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            A)), !IO),
    show("rbtree.assoc_list_to_rbtree/1=", (pred(A::out) is nondet :-
        A : rbtree.rbtree(int, int) = rbtree.assoc_list_to_rbtree([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)])), !IO),
    show("rbtree.assoc_list_to_rbtree/2", (pred(A::out) is nondet :-
        rbtree.assoc_list_to_rbtree([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A)), !IO),
    show("rbtree.from_assoc_list/1=", (pred(A::out) is nondet :-
        A : rbtree.rbtree(int, int) = rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)])), !IO),
    show("rbtree.rbtree_to_assoc_list/1=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) =
            rbtree.rbtree_to_assoc_list(rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("rbtree.rbtree_to_assoc_list/2", (pred(A::out) is nondet :-
        rbtree.rbtree_to_assoc_list(rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("rbtree.to_assoc_list/1=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) =
            rbtree.to_assoc_list(rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("rbtree.foldl/3=", (pred(A::out) is nondet :-
        A : int = rbtree.foldl((func(X1, _, X3) = 2 * X3 + X1),
            rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1)), !IO),
    show("rbtree.foldl/4", (pred(A::out) is nondet :-
        rbtree.foldl((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out) is det),
            rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A)),
            !IO),
    show("rbtree.foldl2/6", (pred({A, B}::out) is nondet :-
        rbtree.foldl2((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out)
            is det), rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1,
            A, 2, B)), !IO),
    show("rbtree.foldl3/8", (pred({A, B, C}::out) is nondet :-
        rbtree.foldl3((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out,
            X7::in, 2 * X7 + X1::out) is det),
            rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A, 2, B,
            3, C)), !IO),
    show("rbtree.foldl_values/4", (pred(A::out) is nondet :-
        rbtree.foldl_values((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A)),
            !IO),
    show("rbtree.foldl2_values/6", (pred({A, B}::out) is nondet :-
        rbtree.foldl2_values((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out)
            is det), rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1,
            A, 2, B)), !IO),
    show("rbtree.map_values/2=", (pred(A::out) is nondet :-
        A : rbtree.rbtree(int, int) = rbtree.map_values((func(X1, X2) = 2 * X2 + X1),
            rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]))), !IO),
    show("rbtree.map_values/3", (pred(A::out) is nondet :-
        rbtree.map_values((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            rbtree.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)), !IO).

:- pred bimap_calls(io.io::di, io.io::uo) is cc_multi.

bimap_calls(!IO) :-
    show("bimap.init/0=", (pred(A::out) is nondet :- A : bimap.bimap(int, int) = bimap.init), !IO),
    show("bimap.init/1", (pred(A::out) is nondet :- bimap.init(A : bimap.bimap(int, int))), !IO),
    show("bimap.singleton/2=", (pred(A::out) is nondet :-
        A : bimap.bimap(int, int) = bimap.singleton(1, 2)), !IO),
    show("bimap.is_empty/1", (pred({}::out) is nondet :-
        bimap.is_empty(bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("bimap.equal/2", (pred({}::out) is nondet :-
        bimap.equal(bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            bimap.det_from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]))), !IO),
    show("bimap.search/3", (pred(A::out) is nondet :-
        bimap.search(bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            1, A)), !IO),
    show("bimap.forward_search/2=", (pred(A::out) is nondet :-
        A : int = bimap.forward_search(bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1)), !IO),
    show("bimap.forward_search/3", (pred(A::out) is nondet :-
        bimap.forward_search(bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1, A)), !IO),
    show("bimap.reverse_search/2=", (pred(A::out) is nondet :-
        A : int = bimap.reverse_search(bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1)), !IO),
    show("bimap.reverse_search/3", (pred(A::out) is nondet :-
        bimap.reverse_search(bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A, 1)), !IO),
    show("bimap.lookup/2=", (pred(A::out) is nondet :-
        A : int = bimap.lookup(bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1)), !IO),
    show("bimap.lookup/3", (pred(A::out) is nondet :-
        bimap.lookup(bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            1, A)), !IO),
    show("bimap.reverse_lookup/2=", (pred(A::out) is nondet :-
        A : int = bimap.reverse_lookup(bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1)), !IO),
    show("bimap.reverse_lookup/3", (pred(A::out) is nondet :-
        bimap.reverse_lookup(bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A, 1)), !IO),
    show("bimap.contains_key/2", (pred({}::out) is nondet :-
        bimap.contains_key(bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1)), !IO),
    show("bimap.contains_value/2", (pred({}::out) is nondet :-
        bimap.contains_value(bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), 1)), !IO),
    show("bimap.ordinates/1=", (pred(A::out) is nondet :-
        A : list.list(int) = bimap.ordinates(bimap.det_from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]))), !IO),
    show("bimap.ordinates/2", (pred(A::out) is nondet :-
        bimap.ordinates(bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("bimap.coordinates/1=", (pred(A::out) is nondet :-
        A : list.list(int) = bimap.coordinates(bimap.det_from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]))), !IO),
    show("bimap.coordinates/2", (pred(A::out) is nondet :-
        bimap.coordinates(bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("bimap.insert/3=", (pred(A::out) is nondet :-
        A : bimap.bimap(int, int) = bimap.insert(bimap.det_from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]), 11, 12)), !IO),
    show("bimap.insert/4", (pred(A::out) is nondet :-
        bimap.insert(11, 12, bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("bimap.det_insert/3=", (pred(A::out) is nondet :-
        A : bimap.bimap(int, int) = bimap.det_insert(bimap.det_from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]), 11, 12)), !IO),
    show("bimap.det_insert/4", (pred(A::out) is nondet :-
        bimap.det_insert(11, 12, bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("bimap.search_insert/5", (pred({A, B}::out) is nondet :-
        bimap.search_insert(1, 2, A, bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), B)), !IO),
    show("bimap.set/3=", (pred(A::out) is nondet :-
        A : bimap.bimap(int, int) = bimap.set(bimap.det_from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]), 1, 2)), !IO),
    show("bimap.set/4", (pred(A::out) is nondet :-
        bimap.set(1, 2, bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("bimap.insert_from_assoc_list/2=", (pred(A::out) is nondet :-
        A : bimap.bimap(int, int) = bimap.insert_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)], bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("bimap.insert_from_assoc_list/3", (pred(A::out) is nondet :-
        bimap.insert_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)],
            bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)),
            !IO),
    show("bimap.det_insert_from_assoc_list/2=", (pred(A::out) is nondet :-
        A : bimap.bimap(int, int) = bimap.det_insert_from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)],
            bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]))), !IO),
    show("bimap.det_insert_from_assoc_list/3", (pred(A::out) is nondet :-
        bimap.det_insert_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)],
            bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)),
            !IO),
    show("bimap.det_insert_from_corresponding_lists/3=", (pred(A::out) is nondet :-
        A : bimap.bimap(int, int) = bimap.det_insert_from_corresponding_lists([1, 2, 3], [2, 3, 4],
            bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]))), !IO),
    show("bimap.det_insert_from_corresponding_lists/4", (pred(A::out) is nondet :-
        bimap.det_insert_from_corresponding_lists([1, 2, 3], [2, 3, 4],
            bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)),
            !IO),
    show("bimap.set_from_assoc_list/2=", (pred(A::out) is nondet :-
        A : bimap.bimap(int, int) = bimap.set_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)], bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("bimap.set_from_assoc_list/3", (pred(A::out) is nondet :-
        bimap.set_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)],
            bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)),
            !IO),
    show("bimap.set_from_corresponding_lists/3=", (pred(A::out) is nondet :-
        A : bimap.bimap(int, int) = bimap.set_from_corresponding_lists([1, 2, 3], [2, 3, 4],
            bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]))), !IO),
    show("bimap.set_from_corresponding_lists/4", (pred(A::out) is nondet :-
        bimap.set_from_corresponding_lists([1, 2, 3], [2, 3, 4],
            bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)),
            !IO),
    show("bimap.delete_key/2=", (pred(A::out) is nondet :-
        A : bimap.bimap(int, int) = bimap.delete_key(bimap.det_from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]), 1)), !IO),
    show("bimap.delete_key/3", (pred(A::out) is nondet :-
        bimap.delete_key(1, bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("bimap.delete_value/2=", (pred(A::out) is nondet :-
        A : bimap.bimap(int, int) = bimap.delete_value(bimap.det_from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]), 1)), !IO),
    show("bimap.delete_value/3", (pred(A::out) is nondet :-
        bimap.delete_value(1, bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("bimap.delete_keys/2=", (pred(A::out) is nondet :-
        A : bimap.bimap(int, int) = bimap.delete_keys(bimap.det_from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]), [1, 2, 3])), !IO),
    show("bimap.delete_keys/3", (pred(A::out) is nondet :-
        bimap.delete_keys([1, 2, 3], bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("bimap.delete_values/2=", (pred(A::out) is nondet :-
        A : bimap.bimap(int, int) = bimap.delete_values(bimap.det_from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]), [1, 2, 3])), !IO),
    show("bimap.delete_values/3", (pred(A::out) is nondet :-
        bimap.delete_values([1, 2, 3], bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("bimap.overlay/2=", (pred(A::out) is nondet :-
        A : bimap.bimap(int, int) = bimap.overlay(bimap.det_from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]),
            bimap.det_from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]))), !IO),
    show("bimap.overlay/3", (pred(A::out) is nondet :-
        bimap.overlay(bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), bimap.det_from_assoc_list([pair.pair(4, 5), pair.pair(5, 6)]), A)),
            !IO),
    show("bimap.count/1=", (pred(A::out) is nondet :-
        A : int = bimap.count(bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("bimap.to_assoc_list/1=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) =
            bimap.to_assoc_list(bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]))), !IO),
    show("bimap.to_assoc_list/2", (pred(A::out) is nondet :-
        bimap.to_assoc_list(bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), A)), !IO),
    show("bimap.from_assoc_list/1=", (pred(A::out) is nondet :-
        A : bimap.bimap(int, int) = bimap.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)])), !IO),
    show("bimap.from_assoc_list/2", (pred(A::out) is nondet :-
        bimap.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A)), !IO),
    show("bimap.det_from_assoc_list/1=", (pred(A::out) is nondet :-
        A : bimap.bimap(int, int) = bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)])), !IO),
    show("bimap.det_from_assoc_list/2", (pred(A::out) is nondet :-
        bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A)), !IO),
    show("bimap.from_corresponding_lists/2=", (pred(A::out) is nondet :-
        A : bimap.bimap(int, int) = bimap.from_corresponding_lists([1, 2, 3], [2, 3, 4])), !IO),
    show("bimap.from_corresponding_lists/3", (pred(A::out) is nondet :-
        bimap.from_corresponding_lists([1, 2, 3], [2, 3, 4], A)), !IO),
    show("bimap.det_from_corresponding_lists/2=", (pred(A::out) is nondet :-
        A : bimap.bimap(int, int) = bimap.det_from_corresponding_lists([1, 2, 3], [2, 3, 4])), !IO),
    show("bimap.det_from_corresponding_lists/3", (pred(A::out) is nondet :-
        bimap.det_from_corresponding_lists([1, 2, 3], [2, 3, 4], A)), !IO),
    show("bimap.apply_forward_map_to_list/2=", (pred(A::out) is nondet :-
        A : list.list(int) = bimap.apply_forward_map_to_list(bimap.det_from_assoc_list([pair.pair(1,
            2), pair.pair(2, 3), pair.pair(3, 4)]), [1, 2, 3])), !IO),
    show("bimap.apply_forward_map_to_list/3", (pred(A::out) is nondet :-
        bimap.apply_forward_map_to_list(bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), [1, 2, 3], A)), !IO),
    show("bimap.apply_reverse_map_to_list/2=", (pred(A::out) is nondet :-
        A : list.list(int) = bimap.apply_reverse_map_to_list(bimap.det_from_assoc_list([pair.pair(1,
            2), pair.pair(2, 3), pair.pair(3, 4)]), [1, 2, 3])), !IO),
    show("bimap.apply_reverse_map_to_list/3", (pred(A::out) is nondet :-
        bimap.apply_reverse_map_to_list(bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)]), [1, 2, 3], A)), !IO),
    show("bimap.map_keys/2=", (pred(A::out) is nondet :-
        A : bimap.bimap(int, int) = bimap.map_keys((func(X1, X2) = 2 * X2 + X1),
            bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]))), !IO),
    show("bimap.map_keys/3", (pred(A::out) is nondet :-
        bimap.map_keys((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)),
            !IO),
    show("bimap.map_values/2=", (pred(A::out) is nondet :-
        A : bimap.bimap(int, int) = bimap.map_values((func(X1, X2) = 2 * X2 + X1),
            bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]))), !IO),
    show("bimap.map_values/3", (pred(A::out) is nondet :-
        bimap.map_values((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), A)),
            !IO),
    show("bimap.foldl/3=", (pred(A::out) is nondet :-
        A : int = bimap.foldl((func(X1, _, X3) = 2 * X3 + X1),
            bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1)),
            !IO),
    show("bimap.foldl/4", (pred(A::out) is nondet :-
        bimap.foldl((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out) is det),
            bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A)),
            !IO),
    show("bimap.foldl2/6", (pred({A, B}::out) is nondet :-
        bimap.foldl2((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out)
            is det), bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]),
            1, A, 2, B)), !IO),
    show("bimap.foldl3/8", (pred({A, B, C}::out) is nondet :-
        bimap.foldl3((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out,
            X7::in, 2 * X7 + X1::out) is det),
            bimap.det_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)]), 1, A, 2,
            B, 3, C)), !IO),
    show("bimap.forward_map/1=", (pred(A::out) is nondet :-
        A : map.map(int, int) = bimap.forward_map(bimap.det_from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]))), !IO),
    show("bimap.reverse_map/1=", (pred(A::out) is nondet :-
        A : map.map(int, int) = bimap.reverse_map(bimap.det_from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)]))), !IO).

:- pred injection_calls(io.io::di, io.io::uo) is cc_multi.

injection_calls(!IO) :-
    show("injection.init/0=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.init), !IO),
    show("injection.init/1", (pred(A::out) is nondet :-
        injection.init(A : injection.injection(int, int))), !IO),
    show("injection.singleton/2=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.singleton(1, 2)), !IO),
    show("injection.is_empty/1", (pred({}::out) is nondet :-
        injection.is_empty(injection.singleton(1, 2))), !IO),
    show("injection.forward_search/2=", (pred(A::out) is nondet :-
        A : int = injection.forward_search(injection.singleton(1, 2), 1)), !IO),
    show("injection.forward_search/3", (pred(A::out) is nondet :-
        injection.forward_search(injection.singleton(1, 2), 1, A : int)), !IO),
    show("injection.reverse_search/2=", (pred(A::out) is nondet :-
        A : int = injection.reverse_search(injection.singleton(1, 2), 1)), !IO),
    show("injection.reverse_search/3", (pred(A::out) is nondet :-
        injection.reverse_search(injection.singleton(1, 2), A : int, 1)), !IO),
    show("injection.search/3", (pred(A::out) is nondet :-
        promise_equivalent_solutions [A] injection.search(injection.singleton(1, 2), 1, A : int)),
            !IO),
    show("injection.lookup/2=", (pred(A::out) is nondet :-
        A : int = injection.lookup(injection.singleton(1, 2), 1)), !IO),
    show("injection.lookup/3", (pred(A::out) is nondet :-
        injection.lookup(injection.singleton(1, 2), 1, A : int)), !IO),
    show("injection.reverse_lookup/2=", (pred(A::out) is nondet :-
        A : int = injection.reverse_lookup(injection.singleton(1, 2), 1)), !IO),
    show("injection.reverse_lookup/3", (pred(A::out) is nondet :-
        injection.reverse_lookup(injection.singleton(1, 2), A : int, 1)), !IO),
    show("injection.keys/1=", (pred(A::out) is nondet :-
        A : list.list(int) = injection.keys(injection.singleton(1, 2))), !IO),
    show("injection.keys/2", (pred(A::out) is nondet :-
        injection.keys(injection.singleton(1, 2), A : list.list(int))), !IO),
    show("injection.values/1=", (pred(A::out) is nondet :-
        A : list.list(int) = injection.values(injection.singleton(1, 2))), !IO),
    show("injection.values/2", (pred(A::out) is nondet :-
        injection.values(injection.singleton(1, 2), A : list.list(int))), !IO),
    show("injection.contains_key/2", (pred({}::out) is nondet :-
        injection.contains_key(injection.singleton(1, 2), 1)), !IO),
    show("injection.contains_value/2", (pred({}::out) is nondet :-
        injection.contains_value(injection.singleton(1, 2), 1)), !IO),
    show("injection.insert/3=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.insert(injection.singleton(1, 2), 11, 12)),
            !IO),
    show("injection.insert/4", (pred(A::out) is nondet :-
        injection.insert(injection.singleton(1, 2), 11, 12, A : injection.injection(int, int))),
            !IO),
    show("injection.det_insert/3=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.det_insert(injection.singleton(1, 2), 11,
            12)), !IO),
    show("injection.det_insert/4", (pred(A::out) is nondet :-
        injection.det_insert(injection.singleton(1, 2), 11, 12, A : injection.injection(int, int))),
            !IO),
    show("injection.update/3=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.update(injection.singleton(1, 2), 1, 2)), !IO),
    show("injection.update/4", (pred(A::out) is nondet :-
        injection.update(injection.singleton(1, 2), 1, 2, A : injection.injection(int, int))), !IO),
    show("injection.det_update/3=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.det_update(injection.singleton(1, 2), 1, 2)),
            !IO),
    show("injection.det_update/4", (pred(A::out) is nondet :-
        injection.det_update(injection.singleton(1, 2), 1, 2, A : injection.injection(int, int))),
            !IO),
    show("injection.set/3=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.set(injection.singleton(1, 2), 1, 2)), !IO),
    show("injection.set/4", (pred(A::out) is nondet :-
        injection.set(injection.singleton(1, 2), 1, 2, A : injection.injection(int, int))), !IO),
    show("injection.det_set/3=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.det_set(injection.singleton(1, 2), 1, 2)),
            !IO),
    show("injection.det_set/4", (pred(A::out) is nondet :-
        injection.det_set(injection.singleton(1, 2), 1, 2, A : injection.injection(int, int))), !IO),
    show("injection.insert_from_assoc_list/2=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.insert_from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)], injection.singleton(1, 2))), !IO),
    show("injection.insert_from_assoc_list/3", (pred(A::out) is nondet :-
        injection.insert_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)],
            injection.singleton(1, 2), A : injection.injection(int, int))), !IO),
    show("injection.det_insert_from_assoc_list/2=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.det_insert_from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)], injection.singleton(1, 2))), !IO),
    show("injection.det_insert_from_assoc_list/3", (pred(A::out) is nondet :-
        injection.det_insert_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)],
            injection.singleton(1, 2), A : injection.injection(int, int))), !IO),
    show("injection.set_from_assoc_list/2=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) =
            injection.set_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)],
            injection.singleton(1, 2))), !IO),
    show("injection.set_from_assoc_list/3", (pred(A::out) is nondet :-
        injection.set_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)],
            injection.singleton(1, 2), A : injection.injection(int, int))), !IO),
    show("injection.det_set_from_assoc_list/2=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.det_set_from_assoc_list([pair.pair(1, 2),
            pair.pair(2, 3), pair.pair(3, 4)], injection.singleton(1, 2))), !IO),
    show("injection.det_set_from_assoc_list/3", (pred(A::out) is nondet :-
        injection.det_set_from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)],
            injection.singleton(1, 2), A : injection.injection(int, int))), !IO),
    show("injection.insert_from_corresponding_lists/3=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.insert_from_corresponding_lists([1, 2, 3],
            [2, 3, 4], injection.singleton(1, 2))), !IO),
    show("injection.insert_from_corresponding_lists/4", (pred(A::out) is nondet :-
        injection.insert_from_corresponding_lists([1, 2, 3], [2, 3, 4], injection.singleton(1, 2),
            A : injection.injection(int, int))), !IO),
    show("injection.det_insert_from_corresponding_lists/3=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.det_insert_from_corresponding_lists([1, 2, 3],
            [2, 3, 4], injection.singleton(1, 2))), !IO),
    show("injection.det_insert_from_corresponding_lists/4", (pred(A::out) is nondet :-
        injection.det_insert_from_corresponding_lists([1, 2, 3], [2, 3, 4],
            injection.singleton(1, 2), A : injection.injection(int, int))), !IO),
    show("injection.set_from_corresponding_lists/3=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.set_from_corresponding_lists([1, 2, 3],
            [2, 3, 4], injection.singleton(1, 2))), !IO),
    show("injection.set_from_corresponding_lists/4", (pred(A::out) is nondet :-
        injection.set_from_corresponding_lists([1, 2, 3], [2, 3, 4], injection.singleton(1, 2),
            A : injection.injection(int, int))), !IO),
    show("injection.det_set_from_corresponding_lists/3=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.det_set_from_corresponding_lists([1, 2, 3],
            [2, 3, 4], injection.singleton(1, 2))), !IO),
    show("injection.det_set_from_corresponding_lists/4", (pred(A::out) is nondet :-
        injection.det_set_from_corresponding_lists([1, 2, 3], [2, 3, 4], injection.singleton(1, 2),
            A : injection.injection(int, int))), !IO),
    show("injection.delete_key/2=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.delete_key(injection.singleton(1, 2), 1)),
            !IO),
    show("injection.delete_key/3", (pred(A::out) is nondet :-
        injection.delete_key(1, injection.singleton(1, 2), A : injection.injection(int, int))), !IO),
    show("injection.delete_value/2=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.delete_value(injection.singleton(1, 2), 1)),
            !IO),
    show("injection.delete_value/3", (pred(A::out) is nondet :-
        injection.delete_value(1, injection.singleton(1, 2), A : injection.injection(int, int))),
            !IO),
    show("injection.delete_keys/2=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.delete_keys(injection.singleton(1, 2),
            [1, 2, 3])), !IO),
    show("injection.delete_keys/3", (pred(A::out) is nondet :-
        injection.delete_keys([1, 2, 3], injection.singleton(1, 2), A : injection.injection(int,
            int))), !IO),
    show("injection.delete_values/2=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.delete_values(injection.singleton(1, 2),
            [1, 2, 3])), !IO),
    show("injection.delete_values/3", (pred(A::out) is nondet :-
        injection.delete_values([1, 2, 3], injection.singleton(1, 2), A : injection.injection(int,
            int))), !IO),
    show("injection.merge/2=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.merge(injection.singleton(1, 2),
            injection.singleton(3, 4))), !IO),
    show("injection.merge/3", (pred(A::out) is nondet :-
        injection.merge(injection.singleton(1, 2), injection.singleton(3, 4),
            A : injection.injection(int, int))), !IO),
    show("injection.overlay/2=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.overlay(injection.singleton(1, 2),
            injection.singleton(3, 4))), !IO),
    show("injection.overlay/3", (pred(A::out) is nondet :-
        injection.overlay(injection.singleton(1, 2), injection.singleton(3, 4),
            A : injection.injection(int, int))), !IO),
    show("injection.apply_forward_map_to_list/2=", (pred(A::out) is nondet :-
        A : list.list(int) = injection.apply_forward_map_to_list(injection.singleton(1, 2),
            [1, 2, 3])), !IO),
    show("injection.apply_forward_map_to_list/3", (pred(A::out) is nondet :-
        injection.apply_forward_map_to_list(injection.singleton(1, 2), [1, 2, 3],
            A : list.list(int))), !IO),
    show("injection.apply_reverse_map_to_list/2=", (pred(A::out) is nondet :-
        A : list.list(int) = injection.apply_reverse_map_to_list(injection.singleton(1, 2),
            [1, 2, 3])), !IO),
    show("injection.apply_reverse_map_to_list/3", (pred(A::out) is nondet :-
        injection.apply_reverse_map_to_list(injection.singleton(1, 2), [1, 2, 3],
            A : list.list(int))), !IO),
    show("injection.map_keys/2=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.map_keys((func(X1, X2) = 2 * X2 + X1),
            injection.singleton(1, 2))), !IO),
    show("injection.map_keys/3", (pred(A::out) is nondet :-
        injection.map_keys((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            injection.singleton(1, 2), A : injection.injection(int, int))), !IO),
    show("injection.filter_map_keys/3", (pred(A::out) is nondet :-
        injection.filter_map_keys((pred(X1::in, X2::in, 2 * X2 + X1::out) is semidet :-
            int.odd(X1)), injection.singleton(1, 2), A : injection.injection(int, int))), !IO),
    show("injection.map_values/2=", (pred(A::out) is nondet :-
        A : injection.injection(int, int) = injection.map_values((func(X1, X2) = 2 * X2 + X1),
            injection.singleton(1, 2))), !IO),
    show("injection.map_values/3", (pred(A::out) is nondet :-
        injection.map_values((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            injection.singleton(1, 2), A : injection.injection(int, int))), !IO),
    show("injection.forward_map/1=", (pred(A::out) is nondet :-
        A : map.map(int, int) = injection.forward_map(injection.singleton(1, 2))), !IO),
    show("injection.forward_map/2", (pred(A::out) is nondet :-
        injection.forward_map(injection.singleton(1, 2), A : map.map(int, int))), !IO),
    show("injection.reverse_map/1=", (pred(A::out) is nondet :-
        A : map.map(int, int) = injection.reverse_map(injection.singleton(1, 2))), !IO),
    show("injection.reverse_map/2", (pred(A::out) is nondet :-
        injection.reverse_map(injection.singleton(1, 2), A : map.map(int, int))), !IO).

:- pred multi_map_calls(io.io::di, io.io::uo) is cc_multi.

multi_map_calls(!IO) :-
    show("multi_map.init/0=", (pred(A::out) is nondet :-
        A : map.map(int, list.list(int)) = multi_map.init), !IO),
    show("multi_map.init/1", (pred(A::out) is nondet :-
        multi_map.init(A : map.map(int, list.list(int)))), !IO),
    show("multi_map.is_empty/1", (pred({}::out) is nondet :-
        multi_map.is_empty(map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]))), !IO),
    show("multi_map.contains/2", (pred({}::out) is nondet :-
        multi_map.contains(map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), 1)), !IO),
    show("multi_map.member/3", (pred({A, B}::out) is nondet :-
        multi_map.member(map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), A, B)), !IO),
    show("multi_map.search/3", (pred(A::out) is nondet :-
        multi_map.search(map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), 1, A)), !IO),
    show("multi_map.nondet_search/3", (pred(A::out) is nondet :-
        multi_map.nondet_search(map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]), 1, A)), !IO),
    show("multi_map.lookup/2=", (pred(A::out) is nondet :-
        A : list.list(int) = multi_map.lookup(map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]), 1)), !IO),
    show("multi_map.lookup/3", (pred(A::out) is nondet :-
        multi_map.lookup(map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), 1, A)), !IO),
    show("multi_map.nondet_lookup/3", (pred(A::out) is nondet :-
        multi_map.nondet_lookup(map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]), 1, A)), !IO),
    show("multi_map.inverse_search/3", (pred(A::out) is nondet :-
        multi_map.inverse_search(map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]), 1, A)), !IO),
    show("multi_map.insert/4", (pred(A::out) is nondet :-
        multi_map.insert(11, 12, map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]), A)), !IO),
    show("multi_map.det_insert/3=", (pred(A::out) is nondet :-
        A : map.map(int, list.list(int)) =
            multi_map.det_insert(map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]), 11, 12)), !IO),
    show("multi_map.det_insert/4", (pred(A::out) is nondet :-
        multi_map.det_insert(11, 12,
            map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), A)), !IO),
    show("multi_map.update/4", (pred(A::out) is nondet :-
        multi_map.update(1, 2, map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]), A)), !IO),
    show("multi_map.det_update/3=", (pred(A::out) is nondet :-
        A : map.map(int, list.list(int)) =
            multi_map.det_update(map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]), 1, 2)), !IO),
    show("multi_map.det_update/4", (pred(A::out) is nondet :-
        multi_map.det_update(1, 2, map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]), A)), !IO),
    show("multi_map.replace/4", (pred(A::out) is nondet :-
        multi_map.replace(1, [1, 2, 3],
            map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), A)), !IO),
    show("multi_map.det_replace/3=", (pred(A::out) is nondet :-
        A : map.map(int, list.list(int)) =
            multi_map.det_replace(map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]), 1, [1, 2, 3])), !IO),
    show("multi_map.det_replace/4", (pred(A::out) is nondet :-
        multi_map.det_replace(1, [1, 2, 3],
            map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), A)), !IO),
    show("multi_map.add/3=", (pred(A::out) is nondet :-
        A : map.map(int, list.list(int)) =
            multi_map.add(map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), 1, 2)), !IO),
    show("multi_map.add/4", (pred(A::out) is nondet :-
        multi_map.add(1, 2, map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), A)), !IO),
    show("multi_map.set/3=", (pred(A::out) is nondet :-
        A : map.map(int, list.list(int)) =
            multi_map.set(map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), 1, 2)), !IO),
    show("multi_map.set/4", (pred(A::out) is nondet :-
        multi_map.set(1, 2, map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), A)), !IO),
    show("multi_map.reverse_add/3=", (pred(A::out) is nondet :-
        A : map.map(int, list.list(int)) =
            multi_map.reverse_add(map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]), 1, 2)), !IO),
    show("multi_map.reverse_add/4", (pred(A::out) is nondet :-
        multi_map.reverse_add(1, 2, map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]), A)), !IO),
    show("multi_map.reverse_set/3=", (pred(A::out) is nondet :-
        A : map.map(int, list.list(int)) =
            multi_map.reverse_set(map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]), 1, 2)), !IO),
    show("multi_map.reverse_set/4", (pred(A::out) is nondet :-
        multi_map.reverse_set(1, 2, map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]), A)), !IO),
    show("multi_map.delete/2=", (pred(A::out) is nondet :-
        A : map.map(int, list.list(int)) =
            multi_map.delete(map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), 1)), !IO),
    show("multi_map.delete/3", (pred(A::out) is nondet :-
        multi_map.delete(1, map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), A)), !IO),
    show("multi_map.delete/3=", (pred(A::out) is nondet :-
        A : map.map(int, list.list(int)) =
            multi_map.delete(map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), 1, 2)), !IO),
    show("multi_map.delete/4", (pred(A::out) is nondet :-
        multi_map.delete(1, 2, map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]), A)), !IO),
    show("multi_map.remove/4", (pred({A, B}::out) is nondet :-
        multi_map.remove(1, A, map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]), B)), !IO),
    show("multi_map.det_remove/4", (pred({A, B}::out) is nondet :-
        multi_map.det_remove(1, A, map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]), B)), !IO),
    show("multi_map.remove_smallest/4", (pred({A, B, C}::out) is nondet :-
        multi_map.remove_smallest(A, B,
            map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), C)), !IO),
    show("multi_map.select/2=", (pred(A::out) is nondet :-
        A : map.map(int, list.list(int)) =
            multi_map.select(map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), set.list_to_set([1, 2, 3]))), !IO),
    show("multi_map.select/3", (pred(A::out) is nondet :-
        multi_map.select(map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), set.list_to_set([1, 2, 3]), A)), !IO),
    show("multi_map.merge/2=", (pred(A::out) is nondet :-
        A : map.map(int, list.list(int)) =
            multi_map.merge(map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]),
            map.from_assoc_list([pair.pair(4, [2, 3, 4]), pair.pair(5, [1, 3, 4])]))), !IO),
    show("multi_map.merge/3", (pred(A::out) is nondet :-
        multi_map.merge(map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]),
            map.from_assoc_list([pair.pair(4, [2, 3, 4]), pair.pair(5, [1, 3, 4])]), A)), !IO),
    show("multi_map.optimize/1=", (pred(A::out) is nondet :-
        A : map.map(int, list.list(int)) =
            multi_map.optimize(map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]))), !IO),
    show("multi_map.optimize/2", (pred(A::out) is nondet :-
        multi_map.optimize(map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), A)), !IO),
    show("multi_map.to_flat_assoc_list/1=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) =
            multi_map.to_flat_assoc_list(map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]))), !IO),
    show("multi_map.to_flat_assoc_list/2", (pred(A::out) is nondet :-
        multi_map.to_flat_assoc_list(map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]), A)), !IO),
    show("multi_map.from_flat_assoc_list/1=", (pred(A::out) is nondet :-
        A : map.map(int, list.list(int)) =
            multi_map.from_flat_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)])),
            !IO),
    show("multi_map.from_flat_assoc_list/2", (pred(A::out) is nondet :-
        multi_map.from_flat_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A)),
            !IO),
    show("multi_map.to_assoc_list/1=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, list.list(int))) =
            multi_map.to_assoc_list(map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]))), !IO),
    show("multi_map.to_assoc_list/2", (pred(A::out) is nondet :-
        multi_map.to_assoc_list(map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]), A)), !IO),
    show("multi_map.from_assoc_list/1=", (pred(A::out) is nondet :-
        A : map.map(int, list.list(int)) = multi_map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])])), !IO),
    show("multi_map.from_assoc_list/2", (pred(A::out) is nondet :-
        multi_map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])], A)), !IO),
    show("multi_map.from_sorted_assoc_list/1=", (pred(A::out) is nondet :-
        A : map.map(int, list.list(int)) =
            multi_map.from_sorted_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])])), !IO),
    show("multi_map.from_sorted_assoc_list/2", (pred(A::out) is nondet :-
        multi_map.from_sorted_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])], A)), !IO),
    show("multi_map.from_corresponding_lists/2=", (pred(A::out) is nondet :-
        A : map.map(int, list.list(int)) = multi_map.from_corresponding_lists([1, 2, 3],
            [2, 3, 4])), !IO),
    show("multi_map.from_corresponding_lists/3", (pred(A::out) is nondet :-
        multi_map.from_corresponding_lists([1, 2, 3], [2, 3, 4], A)), !IO),
    show("multi_map.from_corresponding_list_lists/2=", (pred(A::out) is nondet :-
        A : map.map(int, list.list(int)) = multi_map.from_corresponding_list_lists([1, 2, 3],
            [[1, 2, 3], [2, 3, 4], [1, 3, 4]])), !IO),
    show("multi_map.from_corresponding_list_lists/3", (pred(A::out) is nondet :-
        multi_map.from_corresponding_list_lists([1, 2, 3], [[1, 2, 3], [2, 3, 4], [1, 3, 4]], A)),
            !IO),
    show("multi_map.apply_to_list/2=", (pred(A::out) is nondet :-
        A : list.list(int) = multi_map.apply_to_list([1, 2, 3],
            map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]))), !IO),
    show("multi_map.apply_to_list/3", (pred(A::out) is nondet :-
        multi_map.apply_to_list([1, 2, 3],
            map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), A)), !IO),
    show("multi_map.keys/1=", (pred(A::out) is nondet :-
        A : list.list(int) = multi_map.keys(map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]))), !IO),
    show("multi_map.keys/2", (pred(A::out) is nondet :-
        multi_map.keys(map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), A)), !IO),
    show("multi_map.sorted_keys/1=", (pred(A::out) is nondet :-
        A : list.list(int) = multi_map.sorted_keys(map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]))), !IO),
    show("multi_map.sorted_keys/2", (pred(A::out) is nondet :-
        multi_map.sorted_keys(map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), A)), !IO),
    show("multi_map.keys_as_set/1=", (pred(A::out) is nondet :-
        A : set.set(int) = multi_map.keys_as_set(map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]))), !IO),
    show("multi_map.keys_as_set/2", (pred(A::out) is nondet :-
        multi_map.keys_as_set(map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), A)), !IO),
    show("multi_map.values/1=", (pred(A::out) is nondet :-
        A : list.list(int) = multi_map.values(map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]))), !IO),
    show("multi_map.values/2", (pred(A::out) is nondet :-
        multi_map.values(map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), A)), !IO),
    show("multi_map.count/1=", (pred(A::out) is nondet :-
        A : int = multi_map.count(map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]))), !IO),
    show("multi_map.count/2", (pred(A::out) is nondet :-
        multi_map.count(map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), A)), !IO),
    show("multi_map.all_count/1=", (pred(A::out) is nondet :-
        A : int = multi_map.all_count(map.from_assoc_list([pair.pair(1, [2, 3, 4]),
            pair.pair(2, [1, 3, 4]), pair.pair(3, [1, 2, 3])]))), !IO),
    show("multi_map.all_count/2", (pred(A::out) is nondet :-
        multi_map.all_count(map.from_assoc_list([pair.pair(1, [2, 3, 4]), pair.pair(2, [1, 3, 4]),
            pair.pair(3, [1, 2, 3])]), A)), !IO).

:- pred one_or_more_map_calls(io.io::di, io.io::uo) is cc_multi.

one_or_more_map_calls(!IO) :-
    show("one_or_more_map.init/0=", (pred(A::out) is nondet :-
        A : map.map(int, one_or_more.one_or_more(int)) = one_or_more_map.init), !IO),
    show("one_or_more_map.init/1", (pred(A::out) is nondet :-
        one_or_more_map.init(A : map.map(int, one_or_more.one_or_more(int)))), !IO),
    show("one_or_more_map.is_empty/1", (pred({}::out) is nondet :-
        one_or_more_map.is_empty(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]))), !IO),
    show("one_or_more_map.contains/2", (pred({}::out) is nondet :-
        one_or_more_map.contains(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), 1)), !IO),
    show("one_or_more_map.member/3", (pred({A, B}::out) is nondet :-
        one_or_more_map.member(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), A, B)), !IO),
    show("one_or_more_map.search/3", (pred(A::out) is nondet :-
        one_or_more_map.search(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), 1, A)), !IO),
    show("one_or_more_map.nondet_search/3", (pred(A::out) is nondet :-
        one_or_more_map.nondet_search(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2,
            [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), 1, A)), !IO),
    show("one_or_more_map.lookup/2=", (pred(A::out) is nondet :-
        A : one_or_more.one_or_more(int) =
            one_or_more_map.lookup(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2,
            [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), 1)), !IO),
    show("one_or_more_map.lookup/3", (pred(A::out) is nondet :-
        one_or_more_map.lookup(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), 1, A)), !IO),
    show("one_or_more_map.nondet_lookup/3", (pred(A::out) is nondet :-
        one_or_more_map.nondet_lookup(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2,
            [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), 1, A)), !IO),
    show("one_or_more_map.inverse_search/3", (pred(A::out) is nondet :-
        one_or_more_map.inverse_search(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2,
            [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), 1, A)), !IO),
    show("one_or_more_map.insert/4", (pred(A::out) is nondet :-
        one_or_more_map.insert(11, 12,
            map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), A)), !IO),
    show("one_or_more_map.det_insert/3=", (pred(A::out) is nondet :-
        A : map.map(int, one_or_more.one_or_more(int)) =
            one_or_more_map.det_insert(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2,
            [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), 11, 12)), !IO),
    show("one_or_more_map.det_insert/4", (pred(A::out) is nondet :-
        one_or_more_map.det_insert(11, 12,
            map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), A)), !IO),
    show("one_or_more_map.update/4", (pred(A::out) is nondet :-
        one_or_more_map.update(1, 2,
            map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), A)), !IO),
    show("one_or_more_map.det_update/3=", (pred(A::out) is nondet :-
        A : map.map(int, one_or_more.one_or_more(int)) =
            one_or_more_map.det_update(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2,
            [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), 1, 2)), !IO),
    show("one_or_more_map.det_update/4", (pred(A::out) is nondet :-
        one_or_more_map.det_update(1, 2,
            map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), A)), !IO),
    show("one_or_more_map.replace/4", (pred(A::out) is nondet :-
        one_or_more_map.replace(1, one_or_more.one_or_more(1, [2]),
            map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), A)), !IO),
    show("one_or_more_map.det_replace/3=", (pred(A::out) is nondet :-
        A : map.map(int, one_or_more.one_or_more(int)) =
            one_or_more_map.det_replace(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2,
            [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), 1, one_or_more.one_or_more(1, [2]))),
            !IO),
    show("one_or_more_map.det_replace/4", (pred(A::out) is nondet :-
        one_or_more_map.det_replace(1, one_or_more.one_or_more(1, [2]),
            map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), A)), !IO),
    show("one_or_more_map.set/3=", (pred(A::out) is nondet :-
        A : map.map(int, one_or_more.one_or_more(int)) =
            one_or_more_map.set(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), 1, 2)), !IO),
    show("one_or_more_map.set/4", (pred(A::out) is nondet :-
        one_or_more_map.set(1, 2, map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2,
            [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), A)), !IO),
    show("one_or_more_map.add/3=", (pred(A::out) is nondet :-
        A : map.map(int, one_or_more.one_or_more(int)) =
            one_or_more_map.add(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), 1, 2)), !IO),
    show("one_or_more_map.add/4", (pred(A::out) is nondet :-
        one_or_more_map.add(1, 2, map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2,
            [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), A)), !IO),
    show("one_or_more_map.reverse_set/3=", (pred(A::out) is nondet :-
        A : map.map(int, one_or_more.one_or_more(int)) =
            one_or_more_map.reverse_set(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2,
            [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), 1, 2)), !IO),
    show("one_or_more_map.reverse_set/4", (pred(A::out) is nondet :-
        one_or_more_map.reverse_set(1, 2,
            map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), A)), !IO),
    show("one_or_more_map.delete/2=", (pred(A::out) is nondet :-
        A : map.map(int, one_or_more.one_or_more(int)) =
            one_or_more_map.delete(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2,
            [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), 1)), !IO),
    show("one_or_more_map.delete/3", (pred(A::out) is nondet :-
        one_or_more_map.delete(1, map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2,
            [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), A)), !IO),
    show("one_or_more_map.delete/3=", (pred(A::out) is nondet :-
        A : map.map(int, one_or_more.one_or_more(int)) =
            one_or_more_map.delete(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2,
            [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), 1, 2)), !IO),
    show("one_or_more_map.delete/4", (pred(A::out) is nondet :-
        one_or_more_map.delete(1, 2,
            map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), A)), !IO),
    show("one_or_more_map.remove/4", (pred({A, B}::out) is nondet :-
        one_or_more_map.remove(1, A,
            map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), B)), !IO),
    show("one_or_more_map.det_remove/4", (pred({A, B}::out) is nondet :-
        one_or_more_map.det_remove(1, A,
            map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), B)), !IO),
    show("one_or_more_map.remove_smallest/4", (pred({A, B, C}::out) is nondet :-
        one_or_more_map.remove_smallest(A, B,
            map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), C)), !IO),
    show("one_or_more_map.select/2=", (pred(A::out) is nondet :-
        A : map.map(int, one_or_more.one_or_more(int)) =
            one_or_more_map.select(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2,
            [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), set.list_to_set([1, 2, 3]))), !IO),
    show("one_or_more_map.select/3", (pred(A::out) is nondet :-
        one_or_more_map.select(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), set.list_to_set([1, 2, 3]), A)), !IO),
    show("one_or_more_map.merge/2=", (pred(A::out) is nondet :-
        A : map.map(int, one_or_more.one_or_more(int)) =
            one_or_more_map.merge(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2,
            [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]),
            map.from_assoc_list([pair.pair(4, one_or_more.one_or_more(5, [6])),
            pair.pair(5, one_or_more.one_or_more(6, [7]))]))), !IO),
    show("one_or_more_map.merge/3", (pred(A::out) is nondet :-
        one_or_more_map.merge(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]),
            map.from_assoc_list([pair.pair(4, one_or_more.one_or_more(5, [6])),
            pair.pair(5, one_or_more.one_or_more(6, [7]))]), A)), !IO),
    show("one_or_more_map.optimize/1=", (pred(A::out) is nondet :-
        A : map.map(int, one_or_more.one_or_more(int)) =
            one_or_more_map.optimize(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2,
            [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]))), !IO),
    show("one_or_more_map.optimize/2", (pred(A::out) is nondet :-
        one_or_more_map.optimize(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), A)), !IO),
    show("one_or_more_map.to_flat_assoc_list/1=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) =
            one_or_more_map.to_flat_assoc_list(map.from_assoc_list([pair.pair(1,
            one_or_more.one_or_more(2, [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]))), !IO),
    show("one_or_more_map.to_flat_assoc_list/2", (pred(A::out) is nondet :-
        one_or_more_map.to_flat_assoc_list(map.from_assoc_list([pair.pair(1,
            one_or_more.one_or_more(2, [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), A)), !IO),
    show("one_or_more_map.from_flat_assoc_list/1=", (pred(A::out) is nondet :-
        A : map.map(int, one_or_more.one_or_more(int)) =
            one_or_more_map.from_flat_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)])), !IO),
    show("one_or_more_map.from_flat_assoc_list/2", (pred(A::out) is nondet :-
        one_or_more_map.from_flat_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)],
            A)), !IO),
    show("one_or_more_map.to_assoc_list/1=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, one_or_more.one_or_more(int))) =
            one_or_more_map.to_assoc_list(map.from_assoc_list([pair.pair(1,
            one_or_more.one_or_more(2, [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]))), !IO),
    show("one_or_more_map.to_assoc_list/2", (pred(A::out) is nondet :-
        one_or_more_map.to_assoc_list(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2,
            [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), A)), !IO),
    show("one_or_more_map.from_assoc_list/1=", (pred(A::out) is nondet :-
        A : map.map(int, one_or_more.one_or_more(int)) =
            one_or_more_map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))])), !IO),
    show("one_or_more_map.from_assoc_list/2", (pred(A::out) is nondet :-
        one_or_more_map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))], A)), !IO),
    show("one_or_more_map.from_sorted_assoc_list/1=", (pred(A::out) is nondet :-
        A : map.map(int, one_or_more.one_or_more(int)) =
            one_or_more_map.from_sorted_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))])), !IO),
    show("one_or_more_map.from_sorted_assoc_list/2", (pred(A::out) is nondet :-
        one_or_more_map.from_sorted_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))], A)), !IO),
    show("one_or_more_map.from_corresponding_lists/2=", (pred(A::out) is nondet :-
        A : map.map(int, one_or_more.one_or_more(int)) =
            one_or_more_map.from_corresponding_lists([1, 2, 3], [2, 3, 4])), !IO),
    show("one_or_more_map.from_corresponding_lists/3", (pred(A::out) is nondet :-
        one_or_more_map.from_corresponding_lists([1, 2, 3], [2, 3, 4], A)), !IO),
    show("one_or_more_map.from_corresponding_list_lists/2=", (pred(A::out) is nondet :-
        A : map.map(int, one_or_more.one_or_more(int)) =
            one_or_more_map.from_corresponding_list_lists([1, 2, 3],
            [one_or_more.one_or_more(1, [2]), one_or_more.one_or_more(2, [3]),
            one_or_more.one_or_more(3, [4])])), !IO),
    show("one_or_more_map.from_corresponding_list_lists/3", (pred(A::out) is nondet :-
        one_or_more_map.from_corresponding_list_lists([1, 2, 3], [one_or_more.one_or_more(1, [2]),
            one_or_more.one_or_more(2, [3]), one_or_more.one_or_more(3, [4])], A)), !IO),
    show("one_or_more_map.apply_to_list/2=", (pred(A::out) is nondet :-
        A : list.list(int) = one_or_more_map.apply_to_list([1, 2, 3],
            map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]))), !IO),
    show("one_or_more_map.apply_to_list/3", (pred(A::out) is nondet :-
        one_or_more_map.apply_to_list([1, 2, 3],
            map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), A)), !IO),
    show("one_or_more_map.keys/1=", (pred(A::out) is nondet :-
        A : list.list(int) = one_or_more_map.keys(map.from_assoc_list([pair.pair(1,
            one_or_more.one_or_more(2, [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]))), !IO),
    show("one_or_more_map.keys/2", (pred(A::out) is nondet :-
        one_or_more_map.keys(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), A)), !IO),
    show("one_or_more_map.sorted_keys/1=", (pred(A::out) is nondet :-
        A : list.list(int) = one_or_more_map.sorted_keys(map.from_assoc_list([pair.pair(1,
            one_or_more.one_or_more(2, [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]))), !IO),
    show("one_or_more_map.sorted_keys/2", (pred(A::out) is nondet :-
        one_or_more_map.sorted_keys(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2,
            [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), A)), !IO),
    show("one_or_more_map.keys_as_set/1=", (pred(A::out) is nondet :-
        A : set.set(int) = one_or_more_map.keys_as_set(map.from_assoc_list([pair.pair(1,
            one_or_more.one_or_more(2, [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]))), !IO),
    show("one_or_more_map.keys_as_set/2", (pred(A::out) is nondet :-
        one_or_more_map.keys_as_set(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2,
            [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), A)), !IO),
    show("one_or_more_map.values/1=", (pred(A::out) is nondet :-
        A : list.list(int) = one_or_more_map.values(map.from_assoc_list([pair.pair(1,
            one_or_more.one_or_more(2, [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]))), !IO),
    show("one_or_more_map.values/2", (pred(A::out) is nondet :-
        one_or_more_map.values(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), A)), !IO),
    show("one_or_more_map.count/1=", (pred(A::out) is nondet :-
        A : int = one_or_more_map.count(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2,
            [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]))), !IO),
    show("one_or_more_map.count/2", (pred(A::out) is nondet :-
        one_or_more_map.count(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2, [3])),
            pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), A)), !IO),
    show("one_or_more_map.all_count/1=", (pred(A::out) is nondet :-
        A : int = one_or_more_map.all_count(map.from_assoc_list([pair.pair(1,
            one_or_more.one_or_more(2, [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]))), !IO),
    show("one_or_more_map.all_count/2", (pred(A::out) is nondet :-
        one_or_more_map.all_count(map.from_assoc_list([pair.pair(1, one_or_more.one_or_more(2,
            [3])), pair.pair(2, one_or_more.one_or_more(3, [4])),
            pair.pair(3, one_or_more.one_or_more(4, [5]))]), A)), !IO).

:- pred hash_table_calls(io.io::di, io.io::uo) is cc_multi.

hash_table_calls(!IO) :-
    show("hash_table.init/3=", (pred(A::out) is nondet :-
        A : hash_table.hash_table(int, int) = hash_table.init(hash_table.int_hash, 1, 0.5)), !IO),
    show("hash_table.init_default/1=", (pred(A::out) is nondet :-
        A : hash_table.hash_table(int, int) = hash_table.init_default(hash_table.int_hash)), !IO),
    show("hash_table.num_buckets/1=", (pred(A::out) is nondet :-
        A : int = hash_table.num_buckets(hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]))), !IO),
    show("hash_table.num_occupants/1=", (pred(A::out) is nondet :-
        A : int = hash_table.num_occupants(hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]))), !IO),
    show("hash_table.copy/1=", (pred(A::out) is nondet :-
        A : hash_table.hash_table(int, int) =
            hash_table.copy(hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]))), !IO),
    show("hash_table.set/3=", (pred(A::out) is nondet :-
        A : hash_table.hash_table(int, int) =
            hash_table.set(hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]), 1, 2)), !IO),
    show("hash_table.set/4", (pred(A::out) is nondet :-
        hash_table.set(1, 2, hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]), A)), !IO),
    show("hash_table.elem :=/3=", (pred(A::out) is nondet :-
        A : hash_table.hash_table(int, int) =
            hash_table.'elem :='(1, hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]), 2)), !IO),
    show("hash_table.det_insert/3=", (pred(A::out) is nondet :-
        A : hash_table.hash_table(int, int) =
            hash_table.det_insert(hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]), 11, 12)), !IO),
    show("hash_table.det_insert/4", (pred(A::out) is nondet :-
        hash_table.det_insert(11, 12, hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]), A)), !IO),
    show("hash_table.det_update/3=", (pred(A::out) is nondet :-
        A : hash_table.hash_table(int, int) =
            hash_table.det_update(hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]), 1, 2)), !IO),
    show("hash_table.det_update/4", (pred(A::out) is nondet :-
        hash_table.det_update(1, 2, hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]), A)), !IO),
    show("hash_table.delete/2=", (pred(A::out) is nondet :-
        A : hash_table.hash_table(int, int) =
            hash_table.delete(hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]), 1)), !IO),
    show("hash_table.delete/3", (pred(A::out) is nondet :-
        hash_table.delete(1, hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]), A)), !IO),
    show("hash_table.search/2=", (pred(A::out) is nondet :-
        A : int = hash_table.search(hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]), 1)), !IO),
    show("hash_table.search/3", (pred(A::out) is nondet :-
        hash_table.search(hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]), 1, A)), !IO),
    show("hash_table.lookup/2=", (pred(A::out) is nondet :-
        A : int = hash_table.lookup(hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]), 1)), !IO),
    show("hash_table.elem/2=", (pred(A::out) is nondet :-
        A : int = hash_table.elem(1, hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]))), !IO),
    show("hash_table.to_assoc_list/1=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) =
            hash_table.to_assoc_list(hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]))), !IO),
    show("hash_table.from_assoc_list/4=", (pred(A::out) is nondet :-
        A : hash_table.hash_table(int, int) = hash_table.from_assoc_list(hash_table.int_hash, 1,
            0.5, [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)])), !IO),
    show("hash_table.from_assoc_list/2=", (pred(A::out) is nondet :-
        A : hash_table.hash_table(int, int) = hash_table.from_assoc_list(hash_table.int_hash,
            [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)])), !IO),
    show("hash_table.fold/3=", (pred(A::out) is nondet :-
        A : int = hash_table.fold((func(X1, _, X3) = 2 * X3 + X1),
            hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9, [pair.pair(1, 2)]), 1)), !IO),
    show("hash_table.fold/4", (pred(A::out) is nondet :-
        hash_table.fold((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out) is det),
            hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9, [pair.pair(1, 2)]), 1, A)), !IO),
    show("hash_table.fold2/6", (pred({A, B}::out) is nondet :-
        hash_table.fold2((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out)
            is det), hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9, [pair.pair(1, 2)]), 1,
            A, 2, B)), !IO),
    show("hash_table.fold3/8", (pred({A, B, C}::out) is nondet :-
        hash_table.fold3((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out,
            X7::in, 2 * X7 + X1::out) is det), hash_table.from_assoc_list(hash_table.int_hash, 1,
            0.9, [pair.pair(1, 2)]), 1, A, 2, B, 3, C)), !IO),
    show("hash_table.int_hash/2", (pred(A::out) is nondet :- hash_table.int_hash(1, A)), !IO),
    show("hash_table.uint_hash/2", (pred(A::out) is nondet :- hash_table.uint_hash(5u, A)), !IO),
    show("hash_table.float_hash/2", (pred(A::out) is nondet :- hash_table.float_hash(0.5, A)), !IO),
    show("hash_table.char_hash/2", (pred(A::out) is nondet :- hash_table.char_hash('a', A)), !IO),
    show("hash_table.string_hash/2", (pred(A::out) is nondet :-
        hash_table.string_hash("12 ab", A)), !IO),
    show("hash_table.generic_hash/2", (pred(A::out) is nondet :-
        hash_table.generic_hash(1, A)), !IO).

:- pred version_hash_table_calls(io.io::di, io.io::uo) is cc_multi.

version_hash_table_calls(!IO) :-
    show("version_hash_table.init/3=", (pred(A::out) is nondet :-
        A : version_hash_table.version_hash_table(int, int) =
            version_hash_table.init(hash_table.int_hash, 1, 0.5)), !IO),
    show("version_hash_table.unsafe_init/3=", (pred(A::out) is nondet :-
        A : version_hash_table.version_hash_table(int, int) =
            version_hash_table.unsafe_init(hash_table.int_hash, 1, 0.5)), !IO),
    show("version_hash_table.init_default/1=", (pred(A::out) is nondet :-
        A : version_hash_table.version_hash_table(int, int) =
            version_hash_table.init_default(hash_table.int_hash)), !IO),
    show("version_hash_table.unsafe_init_default/1=", (pred(A::out) is nondet :-
        A : version_hash_table.version_hash_table(int, int) =
            version_hash_table.unsafe_init_default(hash_table.int_hash)), !IO),
    show("version_hash_table.num_buckets/1=", (pred(A::out) is nondet :-
        A : int = version_hash_table.num_buckets(version_hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9, [pair.pair(1, 2)]))), !IO),
    show("version_hash_table.num_occupants/1=", (pred(A::out) is nondet :-
        A : int = version_hash_table.num_occupants(version_hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9, [pair.pair(1, 2)]))), !IO),
    show("version_hash_table.int_hash/2", (pred(A::out) is nondet :-
        version_hash_table.int_hash(1, A)), !IO),
    show("version_hash_table.uint_hash/2", (pred(A::out) is nondet :-
        version_hash_table.uint_hash(5u, A)), !IO),
    show("version_hash_table.char_hash/2", (pred(A::out) is nondet :-
        version_hash_table.char_hash('a', A)), !IO),
    show("version_hash_table.string_hash/2", (pred(A::out) is nondet :-
        version_hash_table.string_hash("12 ab", A)), !IO),
    show("version_hash_table.float_hash/2", (pred(A::out) is nondet :-
        version_hash_table.float_hash(0.5, A)), !IO),
    show("version_hash_table.generic_hash/2", (pred(A::out) is nondet :-
        version_hash_table.generic_hash(1, A)), !IO),
    show("version_hash_table.copy/1=", (pred(A::out) is nondet :-
        A : version_hash_table.version_hash_table(int, int) =
            version_hash_table.copy(version_hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]))), !IO),
    show("version_hash_table.search/2=", (pred(A::out) is nondet :-
        A : int = version_hash_table.search(version_hash_table.from_assoc_list(hash_table.int_hash,
            1, 0.9, [pair.pair(1, 2)]), 1)), !IO),
    show("version_hash_table.search/3", (pred(A::out) is nondet :-
        version_hash_table.search(version_hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]), 1, A)), !IO),
    show("version_hash_table.lookup/2=", (pred(A::out) is nondet :-
        A : int = version_hash_table.lookup(version_hash_table.from_assoc_list(hash_table.int_hash,
            1, 0.9, [pair.pair(1, 2)]), 1)), !IO),
    show("version_hash_table.elem/2=", (pred(A::out) is nondet :-
        A : int = version_hash_table.elem(1, version_hash_table.from_assoc_list(hash_table.int_hash,
            1, 0.9, [pair.pair(1, 2)]))), !IO),
    show("version_hash_table.set/3=", (pred(A::out) is nondet :-
        A : version_hash_table.version_hash_table(int, int) =
            version_hash_table.set(version_hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]), 1, 2)), !IO),
    show("version_hash_table.set/4", (pred(A::out) is nondet :-
        version_hash_table.set(1, 2, version_hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]), A)), !IO),
    show("version_hash_table.elem :=/3=", (pred(A::out) is nondet :-
        A : version_hash_table.version_hash_table(int, int) = version_hash_table.'elem :='(1,
            version_hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9, [pair.pair(1, 2)]), 2)),
            !IO),
    show("version_hash_table.det_insert/3=", (pred(A::out) is nondet :-
        A : version_hash_table.version_hash_table(int, int) =
            version_hash_table.det_insert(version_hash_table.from_assoc_list(hash_table.int_hash, 1,
            0.9, [pair.pair(1, 2)]), 11, 12)), !IO),
    show("version_hash_table.det_insert/4", (pred(A::out) is nondet :-
        version_hash_table.det_insert(11, 12,
            version_hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9, [pair.pair(1, 2)]), A)),
            !IO),
    show("version_hash_table.det_update/3=", (pred(A::out) is nondet :-
        A : version_hash_table.version_hash_table(int, int) =
            version_hash_table.det_update(version_hash_table.from_assoc_list(hash_table.int_hash, 1,
            0.9, [pair.pair(1, 2)]), 1, 2)), !IO),
    show("version_hash_table.det_update/4", (pred(A::out) is nondet :-
        version_hash_table.det_update(1, 2, version_hash_table.from_assoc_list(hash_table.int_hash,
            1, 0.9, [pair.pair(1, 2)]), A)), !IO),
    show("version_hash_table.delete/2=", (pred(A::out) is nondet :-
        A : version_hash_table.version_hash_table(int, int) =
            version_hash_table.delete(version_hash_table.from_assoc_list(hash_table.int_hash, 1,
            0.9, [pair.pair(1, 2)]), 1)), !IO),
    show("version_hash_table.delete/3", (pred(A::out) is nondet :-
        version_hash_table.delete(1, version_hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]), A)), !IO),
    show("version_hash_table.to_assoc_list/1=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) =
            version_hash_table.to_assoc_list(version_hash_table.from_assoc_list(hash_table.int_hash,
            1, 0.9, [pair.pair(1, 2)]))), !IO),
    show("version_hash_table.from_assoc_list/4=", (pred(A::out) is nondet :-
        A : version_hash_table.version_hash_table(int, int) =
            version_hash_table.from_assoc_list(hash_table.int_hash, 1, 0.5,
            [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)])), !IO),
    show("version_hash_table.from_assoc_list/2=", (pred(A::out) is nondet :-
        A : version_hash_table.version_hash_table(int, int) =
            version_hash_table.from_assoc_list(hash_table.int_hash,
            [pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)])), !IO),
    show("version_hash_table.fold/3=", (pred(A::out) is nondet :-
        A : int = version_hash_table.fold((func(X1, _, X3) = 2 * X3 + X1),
            version_hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9, [pair.pair(1, 2)]), 1)),
            !IO),
    show("version_hash_table.fold/4", (pred(A::out) is nondet :-
        version_hash_table.fold((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out) is det),
            version_hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9, [pair.pair(1, 2)]), 1,
            A)), !IO),
    show("version_hash_table.equal/2", (pred({}::out) is nondet :-
        version_hash_table.equal(version_hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]), version_hash_table.from_assoc_list(hash_table.int_hash, 1, 0.9,
            [pair.pair(1, 2)]))), !IO).

:- pred rtree_calls(io.io::di, io.io::uo) is cc_multi.

rtree_calls(!IO) :-
    show("rtree.init/0=", (pred(A::out) is nondet :-
        A : rtree.rtree(rtree.interval, int) = rtree.init), !IO),
    show("rtree.is_empty/1", (pred({}::out) is nondet :-
        rtree.is_empty(rtree.insert(rtree.interval(0.0, 2.0), 1, rtree.init))), !IO),
    show("rtree.insert/3=", (pred(A::out) is nondet :-
        A : rtree.rtree(rtree.interval, int) = rtree.insert(rtree.interval(0.5, 1.0), 11,
            rtree.insert(rtree.interval(0.0, 2.0), 1, rtree.init))), !IO),
    show("rtree.insert/4", (pred(A::out) is nondet :-
        rtree.insert(rtree.interval(0.5, 1.0), 11, rtree.insert(rtree.interval(0.0, 2.0), 1,
            rtree.init), A)), !IO),
    show("rtree.delete/4", (pred(A::out) is nondet :-
        rtree.delete(rtree.interval(0.5, 1.0), 1, rtree.insert(rtree.interval(0.0, 2.0), 1,
            rtree.init), A)), !IO),
    show("rtree.search_intersects/2=", (pred(A::out) is nondet :-
        A : list.list(int) = rtree.search_intersects(rtree.insert(rtree.interval(0.0, 2.0), 1,
            rtree.init), rtree.interval(0.5, 1.0))), !IO),
    show("rtree.search_contains/2=", (pred(A::out) is nondet :-
        A : list.list(int) = rtree.search_contains(rtree.insert(rtree.interval(0.0, 2.0), 1,
            rtree.init), rtree.interval(0.5, 1.0))), !IO),
    show("rtree.search_general/3=", (pred(A::out) is nondet :-
        A : list.list(int) = rtree.search_general((pred(_::in) is semidet :- semidet_true),
            (pred(X1::in) is semidet :- int.odd(X1)), rtree.insert(rtree.interval(0.0, 2.0), 1,
            rtree.init))), !IO),
    show("rtree.search_first/6", (pred({A, B}::out) is nondet :-
        rtree.search_first((pred(_::in, 1::out) is semidet :- semidet_true),
            (pred(X1::in, X1 + 1::out) is semidet :- int.odd(X1)),
            rtree.insert(rtree.interval(0.0, 2.0), 1, rtree.init), 1, A, B)), !IO),
    show("rtree.search_general_fold/5", (pred(A::out) is nondet :-
        rtree.search_general_fold((pred(_::in) is semidet :- semidet_true),
            (pred(_::in, X2::in, X3::in, 2 * X3 + X2::out) is det),
            rtree.insert(rtree.interval(0.0, 2.0), 1, rtree.init), 1, A)), !IO),
    show("rtree.fold/4", (pred(A::out) is nondet :-
        rtree.fold((pred(_::in, X2::in, X3::in, 2 * X3 + X2::out) is det),
            rtree.insert(rtree.interval(0.0, 2.0), 1, rtree.init), 1, A)), !IO),
    show("rtree.map_values/3", (pred(A::out) is nondet :-
        rtree.map_values((pred(_::in, X2::in, X2 + 1::out) is det),
            rtree.insert(rtree.interval(0.0, 2.0), 1, rtree.init), A)), !IO).

:- pred digraph_calls(io.io::di, io.io::uo) is cc_multi.

digraph_calls(!IO) :-
    show("digraph.init/0=", (pred(A::out) is nondet :-
        A : digraph.digraph(int) = digraph.init), !IO),
    show("digraph.init/1", (pred(A::out) is nondet :- digraph.init(A : digraph.digraph(int))), !IO),
    show("digraph.add_vertex/4", (pred({A, B}::out) is nondet :-
        digraph.add_vertex(1, A, graph, B)), !IO),
    show("digraph.search_key/3", (pred(A::out) is nondet :- digraph.search_key(graph, 1, A)), !IO),
    show("digraph.lookup_key/2=", (pred(A::out) is nondet :-
        A : digraph.digraph_key(int) = digraph.lookup_key(graph, 1)), !IO),
    show("digraph.lookup_key/3", (pred(A::out) is nondet :- digraph.lookup_key(graph, 1, A)), !IO),
    show("digraph.lookup_vertex/2=", (pred(A::out) is nondet :-
        A : int = digraph.lookup_vertex(graph, digraph.lookup_key(graph, 1))), !IO),
    show("digraph.lookup_vertex/3", (pred(A::out) is nondet :-
        digraph.lookup_vertex(graph, digraph.lookup_key(graph, 1), A)), !IO),
    show("digraph.add_edge/3=", (pred(A::out) is nondet :-
        A : digraph.digraph(int) = digraph.add_edge(digraph.lookup_key(graph, 1),
            digraph.lookup_key(graph, 2), graph)), !IO),
    show("digraph.add_edge/4", (pred(A::out) is nondet :-
        digraph.add_edge(digraph.lookup_key(graph, 1), digraph.lookup_key(graph, 2), graph, A)),
            !IO),
    show("digraph.add_vertices_and_edge/3=", (pred(A::out) is nondet :-
        A : digraph.digraph(int) = digraph.add_vertices_and_edge(1, 2, graph)), !IO),
    show("digraph.add_vertices_and_edge/4", (pred(A::out) is nondet :-
        digraph.add_vertices_and_edge(1, 2, graph, A)), !IO),
    show("digraph.add_vertex_pair/2=", (pred(A::out) is nondet :-
        A : digraph.digraph(int) = digraph.add_vertex_pair(pair.pair(1, 2), graph)), !IO),
    show("digraph.add_vertex_pair/3", (pred(A::out) is nondet :-
        digraph.add_vertex_pair(pair.pair(1, 2), graph, A)), !IO),
    show("digraph.add_assoc_list/2=", (pred(A::out) is nondet :-
        A : digraph.digraph(int) = digraph.add_assoc_list([pair.pair(digraph.lookup_key(graph, 1),
            digraph.lookup_key(graph, 2)), pair.pair(digraph.lookup_key(graph, 2),
            digraph.lookup_key(graph, 3)), pair.pair(digraph.lookup_key(graph, 3),
            digraph.lookup_key(graph, 1))], graph)), !IO),
    show("digraph.add_assoc_list/3", (pred(A::out) is nondet :-
        digraph.add_assoc_list([pair.pair(digraph.lookup_key(graph, 1), digraph.lookup_key(graph,
            2)), pair.pair(digraph.lookup_key(graph, 2), digraph.lookup_key(graph, 3)),
            pair.pair(digraph.lookup_key(graph, 3), digraph.lookup_key(graph, 1))], graph, A)), !IO),
    show("digraph.delete_edge/3=", (pred(A::out) is nondet :-
        A : digraph.digraph(int) = digraph.delete_edge(digraph.lookup_key(graph, 1),
            digraph.lookup_key(graph, 2), graph)), !IO),
    show("digraph.delete_edge/4", (pred(A::out) is nondet :-
        digraph.delete_edge(digraph.lookup_key(graph, 1), digraph.lookup_key(graph, 2), graph, A)),
            !IO),
    show("digraph.delete_assoc_list/2=", (pred(A::out) is nondet :-
        A : digraph.digraph(int) = digraph.delete_assoc_list([pair.pair(digraph.lookup_key(graph,
            1), digraph.lookup_key(graph, 2)), pair.pair(digraph.lookup_key(graph, 2),
            digraph.lookup_key(graph, 3)), pair.pair(digraph.lookup_key(graph, 3),
            digraph.lookup_key(graph, 1))], graph)), !IO),
    show("digraph.delete_assoc_list/3", (pred(A::out) is nondet :-
        digraph.delete_assoc_list([pair.pair(digraph.lookup_key(graph, 1), digraph.lookup_key(graph,
            2)), pair.pair(digraph.lookup_key(graph, 2), digraph.lookup_key(graph, 3)),
            pair.pair(digraph.lookup_key(graph, 3), digraph.lookup_key(graph, 1))], graph, A)), !IO),
    show("digraph.is_edge/3", (pred(A::out) is nondet :-
        digraph.is_edge(graph, digraph.lookup_key(graph, 1), A)), !IO),
    show("digraph.is_edge_rev/3", (pred(A::out) is nondet :-
        digraph.is_edge_rev(graph, A, digraph.lookup_key(graph, 1))), !IO),
    show("digraph.lookup_from/2=", (pred(A::out) is nondet :-
        A : set.set(digraph.digraph_key(int)) = digraph.lookup_from(graph, digraph.lookup_key(graph,
            1))), !IO),
    show("digraph.lookup_from/3", (pred(A::out) is nondet :-
        digraph.lookup_from(graph, digraph.lookup_key(graph, 1), A)), !IO),
    show("digraph.lookup_key_set_from/2=", (pred(A::out) is nondet :-
        A : sparse_bitset.sparse_bitset(digraph.digraph_key(int)) =
            digraph.lookup_key_set_from(graph, digraph.lookup_key(graph, 1))), !IO),
    show("digraph.lookup_key_set_from/3", (pred(A::out) is nondet :-
        digraph.lookup_key_set_from(graph, digraph.lookup_key(graph, 1), A)), !IO),
    show("digraph.lookup_to/2=", (pred(A::out) is nondet :-
        A : set.set(digraph.digraph_key(int)) = digraph.lookup_to(graph, digraph.lookup_key(graph,
            1))), !IO),
    show("digraph.lookup_to/3", (pred(A::out) is nondet :-
        digraph.lookup_to(graph, digraph.lookup_key(graph, 1), A)), !IO),
    show("digraph.lookup_key_set_to/2=", (pred(A::out) is nondet :-
        A : sparse_bitset.sparse_bitset(digraph.digraph_key(int)) = digraph.lookup_key_set_to(graph,
            digraph.lookup_key(graph, 1))), !IO),
    show("digraph.lookup_key_set_to/3", (pred(A::out) is nondet :-
        digraph.lookup_key_set_to(graph, digraph.lookup_key(graph, 1), A)), !IO),
    show("digraph.to_assoc_list/1=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) = digraph.to_assoc_list(graph)), !IO),
    show("digraph.to_assoc_list/2", (pred(A::out) is nondet :-
        digraph.to_assoc_list(graph, A)), !IO),
    show("digraph.to_key_assoc_list/1=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(digraph.digraph_key(int), digraph.digraph_key(int))) =
            digraph.to_key_assoc_list(graph)), !IO),
    show("digraph.to_key_assoc_list/2", (pred(A::out) is nondet :-
        digraph.to_key_assoc_list(graph, A)), !IO),
    show("digraph.from_assoc_list/1=", (pred(A::out) is nondet :-
        A : digraph.digraph(int) = digraph.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3),
            pair.pair(3, 4)])), !IO),
    show("digraph.from_assoc_list/2", (pred(A::out) is nondet :-
        digraph.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3), pair.pair(3, 4)], A)), !IO),
    show("digraph.dfs/2=", (pred(A::out) is nondet :-
        A : list.list(digraph.digraph_key(int)) = digraph.dfs(graph, digraph.lookup_key(graph, 1))),
            !IO),
    show("digraph.dfs/3", (pred(A::out) is nondet :-
        digraph.dfs(graph, digraph.lookup_key(graph, 1), A)), !IO),
    show("digraph.dfsrev/2=", (pred(A::out) is nondet :-
        A : list.list(digraph.digraph_key(int)) =
            digraph.dfsrev(graph, digraph.lookup_key(graph, 1))), !IO),
    show("digraph.dfsrev/3", (pred(A::out) is nondet :-
        digraph.dfsrev(graph, digraph.lookup_key(graph, 1), A)), !IO),
    show("digraph.dfs/1=", (pred(A::out) is nondet :-
        A : list.list(digraph.digraph_key(int)) = digraph.dfs(graph)), !IO),
    show("digraph.dfs/2", (pred(A::out) is nondet :- digraph.dfs(graph, A)), !IO),
    show("digraph.dfsrev/1=", (pred(A::out) is nondet :-
        A : list.list(digraph.digraph_key(int)) = digraph.dfsrev(graph)), !IO),
    show("digraph.dfsrev/2", (pred(A::out) is nondet :- digraph.dfsrev(graph, A)), !IO),
    show("digraph.dfs/5", (pred({A, B}::out) is nondet :-
        digraph.dfs(graph, digraph.lookup_key(graph, 1),
            sparse_bitset.list_to_set([digraph.lookup_key(graph, 1), digraph.lookup_key(graph, 2),
            digraph.lookup_key(graph, 3)]), A, B)), !IO),
    show("digraph.dfsrev/5", (pred({A, B}::out) is nondet :-
        digraph.dfsrev(graph, digraph.lookup_key(graph, 1),
            sparse_bitset.list_to_set([digraph.lookup_key(graph, 1), digraph.lookup_key(graph, 2),
            digraph.lookup_key(graph, 3)]), A, B)), !IO),
    show("digraph.vertices/1=", (pred(A::out) is nondet :-
        A : set.set(int) = digraph.vertices(graph)), !IO),
    show("digraph.vertices/2", (pred(A::out) is nondet :- digraph.vertices(graph, A)), !IO),
    show("digraph.inverse/1=", (pred(A::out) is nondet :-
        A : digraph.digraph(int) = digraph.inverse(graph)), !IO),
    show("digraph.inverse/2", (pred(A::out) is nondet :- digraph.inverse(graph, A)), !IO),
    show("digraph.compose/2=", (pred(A::out) is nondet :-
        A : digraph.digraph(int) = digraph.compose(graph, graph)), !IO),
    show("digraph.compose/3", (pred(A::out) is nondet :- digraph.compose(graph, graph, A)), !IO),
    show("digraph.is_dag/1", (pred({}::out) is nondet :- digraph.is_dag(graph)), !IO),
    show("digraph.components/1=", (pred(A::out) is nondet :-
        A : set.set(set.set(digraph.digraph_key(int))) = digraph.components(graph)), !IO),
    show("digraph.components/2", (pred(A::out) is nondet :- digraph.components(graph, A)), !IO),
    show("digraph.cliques/1=", (pred(A::out) is nondet :-
        A : set.set(set.set(digraph.digraph_key(int))) = digraph.cliques(graph)), !IO),
    show("digraph.cliques/2", (pred(A::out) is nondet :- digraph.cliques(graph, A)), !IO),
    show("digraph.reduced/1=", (pred(A::out) is nondet :-
        A : digraph.digraph(set.set(int)) = digraph.reduced(graph)), !IO),
    show("digraph.reduced/2", (pred(A::out) is nondet :- digraph.reduced(graph, A)), !IO),
    show("digraph.reduced/3", (pred({A, B}::out) is nondet :- digraph.reduced(graph, A, B)), !IO),
    show("digraph.tsort/2", (pred(A::out) is nondet :- digraph.tsort(graph, A)), !IO),
    show("digraph.return_vertices_in_from_to_order/2", (pred(A::out) is nondet :-
        digraph.return_vertices_in_from_to_order(graph, A)), !IO),
    show("digraph.return_vertices_in_to_from_order/2", (pred(A::out) is nondet :-
        digraph.return_vertices_in_to_from_order(graph, A)), !IO),
    show("digraph.atsort/1=", (pred(A::out) is nondet :-
        A : list.list(set.set(int)) = digraph.atsort(graph)), !IO),
    show("digraph.atsort/2", (pred(A::out) is nondet :- digraph.atsort(graph, A)), !IO),
    show("digraph.return_sccs_in_from_to_order/1=", (pred(A::out) is nondet :-
        A : list.list(set.set(int)) = digraph.return_sccs_in_from_to_order(graph)), !IO),
    show("digraph.return_sccs_in_to_from_order/1=", (pred(A::out) is nondet :-
        A : list.list(set.set(int)) = digraph.return_sccs_in_to_from_order(graph)), !IO),
    show("digraph.sc/1=", (pred(A::out) is nondet :-
        A : digraph.digraph(int) = digraph.sc(graph)), !IO),
    show("digraph.sc/2", (pred(A::out) is nondet :- digraph.sc(graph, A)), !IO),
    show("digraph.tc/1=", (pred(A::out) is nondet :-
        A : digraph.digraph(int) = digraph.tc(graph)), !IO),
    show("digraph.tc/2", (pred(A::out) is nondet :- digraph.tc(graph, A)), !IO),
    show("digraph.rtc/1=", (pred(A::out) is nondet :-
        A : digraph.digraph(int) = digraph.rtc(graph)), !IO),
    show("digraph.rtc/2", (pred(A::out) is nondet :- digraph.rtc(graph, A)), !IO).

:- func graph = digraph.digraph(int).

graph = digraph.from_assoc_list([pair.pair(1, 2), pair.pair(2, 3)]).
