% Calls the procedures of these modules that need no I/O, each once on small arguments. A name that
% ends in = is a function.
:- module sets_calls.
:- interface.

:- use_module io.

:- pred main(io.io::di, io.io::uo) is cc_multi.

:- implementation.

:- import_module int.
:- import_module list.
:- import_module outcomes.
:- use_module bag.
:- use_module bool.
:- use_module diet.
:- use_module eqvclass.
:- use_module fat_sparse_bitset.
:- use_module pair.
:- use_module ranges.
:- use_module set.
:- use_module set_bbbtree.
:- use_module set_ctree234.
:- use_module set_ordlist.
:- use_module set_tree234.
:- use_module set_unordlist.
:- use_module sparse_bitset.
:- use_module tree_bitset.

main(!IO) :-
    set_calls(!IO),
    set_ordlist_calls(!IO),
    set_tree234_calls(!IO),
    set_ctree234_calls(!IO),
    set_bbbtree_calls(!IO),
    set_unordlist_calls(!IO),
    sparse_bitset_calls(!IO),
    fat_sparse_bitset_calls(!IO),
    tree_bitset_calls(!IO),
    diet_calls(!IO),
    ranges_calls(!IO),
    bag_calls(!IO),
    eqvclass_calls(!IO).

:- pred set_calls(io.io::di, io.io::uo) is cc_multi.

set_calls(!IO) :-
    show("set.init/0=", (pred(A::out) is nondet :- A : set.set(int) = set.init), !IO),
    show("set.init/1", (pred(A::out) is nondet :- set.init(A : set.set(int))), !IO),
    show("set.singleton_set/2", (pred(A::out) is nondet :- set.singleton_set(1, A)), !IO),
    show("set.make_singleton_set/1=", (pred(A::out) is nondet :-
        A : set.set(int) = set.make_singleton_set(1)), !IO),
    show("set.empty/1", (pred({}::out) is nondet :- set.empty(set.list_to_set([1, 2, 3]))), !IO),
    show("set.is_empty/1", (pred({}::out) is nondet :-
        set.is_empty(set.list_to_set([1, 2, 3]))), !IO),
    show("set.non_empty/1", (pred({}::out) is nondet :-
        set.non_empty(set.list_to_set([1, 2, 3]))), !IO),
    show("set.is_non_empty/1", (pred({}::out) is nondet :-
        set.is_non_empty(set.list_to_set([1, 2, 3]))), !IO),
    show("set.is_singleton/2", (pred(A::out) is nondet :-
        set.is_singleton(set.list_to_set([1, 2, 3]), A)), !IO),
    show("set.member/2", (pred({}::out) is nondet :-
        set.member(1, set.list_to_set([1, 2, 3]))), !IO),
    show("set.is_member/3", (pred(A::out) is nondet :-
        set.is_member(1, set.list_to_set([1, 2, 3]), A)), !IO),
    show("set.contains/2", (pred({}::out) is nondet :-
        set.contains(set.list_to_set([1, 2, 3]), 1)), !IO),
    show("set.insert/2=", (pred(A::out) is nondet :-
        A : set.set(int) = set.insert(set.list_to_set([1, 2, 3]), 11)), !IO),
    show("set.insert/3", (pred(A::out) is nondet :-
        set.insert(11, set.list_to_set([1, 2, 3]), A)), !IO),
    show("set.insert_new/3", (pred(A::out) is nondet :-
        set.insert_new(11, set.list_to_set([1, 2, 3]), A)), !IO),
    show("set.insert_list/2=", (pred(A::out) is nondet :-
        A : set.set(int) = set.insert_list(set.list_to_set([1, 2, 3]), [1, 2, 3])), !IO),
    show("set.insert_list/3", (pred(A::out) is nondet :-
        set.insert_list([1, 2, 3], set.list_to_set([1, 2, 3]), A)), !IO),
    show("set.delete/2=", (pred(A::out) is nondet :-
        A : set.set(int) = set.delete(set.list_to_set([1, 2, 3]), 1)), !IO),
    show("set.delete/3", (pred(A::out) is nondet :-
        set.delete(1, set.list_to_set([1, 2, 3]), A)), !IO),
    show("set.delete_list/2=", (pred(A::out) is nondet :-
        A : set.set(int) = set.delete_list(set.list_to_set([1, 2, 3]), [1, 2, 3])), !IO),
    show("set.delete_list/3", (pred(A::out) is nondet :-
        set.delete_list([1, 2, 3], set.list_to_set([1, 2, 3]), A)), !IO),
    show("set.remove/3", (pred(A::out) is nondet :-
        set.remove(1, set.list_to_set([1, 2, 3]), A)), !IO),
    show("set.det_remove/3", (pred(A::out) is nondet :-
        set.det_remove(1, set.list_to_set([1, 2, 3]), A)), !IO),
    show("set.remove_list/3", (pred(A::out) is nondet :-
        set.remove_list([1, 2, 3], set.list_to_set([1, 2, 3]), A)), !IO),
    show("set.det_remove_list/3", (pred(A::out) is nondet :-
        set.det_remove_list([1, 2, 3], set.list_to_set([1, 2, 3]), A)), !IO),
    show("set.remove_least/3", (pred({A, B}::out) is nondet :-
        set.remove_least(A, set.list_to_set([1, 2, 3]), B)), !IO),
    show("set.equal/2", (pred({}::out) is nondet :-
        set.equal(set.list_to_set([1, 2, 3]), set.list_to_set([2, 3, 4]))), !IO),
    show("set.subset/2", (pred({}::out) is nondet :-
        set.subset(set.list_to_set([1, 2, 3]), set.list_to_set([2, 3, 4]))), !IO),
    show("set.superset/2", (pred({}::out) is nondet :-
        set.superset(set.list_to_set([1, 2, 3]), set.list_to_set([2, 3, 4]))), !IO),
    show("set.union/2=", (pred(A::out) is nondet :-
        A : set.set(int) = set.union(set.list_to_set([1, 2, 3]), set.list_to_set([2, 3, 4]))), !IO),
    show("set.union/3", (pred(A::out) is nondet :-
        set.union(set.list_to_set([1, 2, 3]), set.list_to_set([2, 3, 4]), A)), !IO),
    show("set.union_list/1=", (pred(A::out) is nondet :-
        A : set.set(int) = set.union_list([set.list_to_set([1, 2, 3]), set.list_to_set([2, 3, 4]),
            set.list_to_set([1, 3, 4])])), !IO),
    show("set.power_union/1=", (pred(A::out) is nondet :-
        A : set.set(int) = set.power_union(set.list_to_set([set.list_to_set([1, 2, 3]),
            set.list_to_set([2, 3, 4]), set.list_to_set([1, 3, 4])]))), !IO),
    show("set.power_union/2", (pred(A::out) is nondet :-
        set.power_union(set.list_to_set([set.list_to_set([1, 2, 3]), set.list_to_set([2, 3, 4]),
            set.list_to_set([1, 3, 4])]), A)), !IO),
    show("set.intersect/2=", (pred(A::out) is nondet :-
        A : set.set(int) = set.intersect(set.list_to_set([1, 2, 3]), set.list_to_set([2, 3, 4]))),
            !IO),
    show("set.intersect/3", (pred(A::out) is nondet :-
        set.intersect(set.list_to_set([1, 2, 3]), set.list_to_set([2, 3, 4]), A)), !IO),
    show("set.intersect_list/1=", (pred(A::out) is nondet :-
        A : set.set(int) = set.intersect_list([set.list_to_set([1, 2, 3]),
            set.list_to_set([2, 3, 4]), set.list_to_set([1, 3, 4])])), !IO),
    show("set.power_intersect/1=", (pred(A::out) is nondet :-
        A : set.set(int) = set.power_intersect(set.list_to_set([set.list_to_set([1, 2, 3]),
            set.list_to_set([2, 3, 4]), set.list_to_set([1, 3, 4])]))), !IO),
    show("set.power_intersect/2", (pred(A::out) is nondet :-
        set.power_intersect(set.list_to_set([set.list_to_set([1, 2, 3]), set.list_to_set([2, 3, 4]),
            set.list_to_set([1, 3, 4])]), A)), !IO),
    show("set.difference/2=", (pred(A::out) is nondet :-
        A : set.set(int) = set.difference(set.list_to_set([1, 2, 3]), set.list_to_set([2, 3, 4]))),
            !IO),
    show("set.difference/3", (pred(A::out) is nondet :-
        set.difference(set.list_to_set([1, 2, 3]), set.list_to_set([2, 3, 4]), A)), !IO),
    show("set.intersection_and_differences/5", (pred({A, B, C}::out) is nondet :-
        set.intersection_and_differences(set.list_to_set([1, 2, 3]), set.list_to_set([2, 3, 4]), A,
            B, C)), !IO),
    show("set.divide/4", (pred({A, B}::out) is nondet :-
        set.divide((pred(X1::in) is semidet :- int.odd(X1)), set.list_to_set([1, 2, 3]), A, B)),
            !IO),
    show("set.divide_by_set/4", (pred({A, B}::out) is nondet :-
        set.divide_by_set(set.list_to_set([1, 2, 3]), set.list_to_set([2, 3, 4]), A, B)), !IO),
    show("set.list_to_set/1=", (pred(A::out) is nondet :-
        A : set.set(int) = set.list_to_set([1, 2, 3])), !IO),
    show("set.list_to_set/2", (pred(A::out) is nondet :- set.list_to_set([1, 2, 3], A)), !IO),
    show("set.from_list/1=", (pred(A::out) is nondet :-
        A : set.set(int) = set.from_list([1, 2, 3])), !IO),
    show("set.set/1=", (pred(A::out) is nondet :- A : set.set(int) = set.set([1, 2, 3])), !IO),
    show("set.sorted_list_to_set/1=", (pred(A::out) is nondet :-
        A : set.set(int) = set.sorted_list_to_set([1, 2, 3])), !IO),
    show("set.sorted_list_to_set/2", (pred(A::out) is nondet :-
        set.sorted_list_to_set([1, 2, 3], A)), !IO),
    show("set.rev_sorted_list_to_set/1=", (pred(A::out) is nondet :-
        A : set.set(int) = set.rev_sorted_list_to_set([1, 2, 3])), !IO),
    show("set.rev_sorted_list_to_set/2", (pred(A::out) is nondet :-
        set.rev_sorted_list_to_set([1, 2, 3], A)), !IO),
    show("set.from_sorted_list/1=", (pred(A::out) is nondet :-
        A : set.set(int) = set.from_sorted_list([1, 2, 3])), !IO),
    show("set.to_sorted_list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = set.to_sorted_list(set.list_to_set([1, 2, 3]))), !IO),
    show("set.to_sorted_list/2", (pred(A::out) is nondet :-
        set.to_sorted_list(set.list_to_set([1, 2, 3]), A)), !IO),
    show("set.count/1=", (pred(A::out) is nondet :-
        A : int = set.count(set.list_to_set([1, 2, 3]))), !IO),
    show("set.count/2", (pred(A::out) is nondet :- set.count(set.list_to_set([1, 2, 3]), A)), !IO),
    show("set.all_true/2", (pred({}::out) is nondet :-
        set.all_true((pred(X1::in) is semidet :- int.odd(X1)), set.list_to_set([1, 2, 3]))), !IO),
    show("set.filter/2=", (pred(A::out) is nondet :-
        A : set.set(int) = set.filter((pred(X1::in) is semidet :- int.odd(X1)),
            set.list_to_set([1, 2, 3]))), !IO),
    show("set.filter/3", (pred(A::out) is nondet :-
        set.filter((pred(X1::in) is semidet :- int.odd(X1)), set.list_to_set([1, 2, 3]), A)), !IO),
    show("set.filter/4", (pred({A, B}::out) is nondet :-
        set.filter((pred(X1::in) is semidet :- int.odd(X1)), set.list_to_set([1, 2, 3]), A, B)),
            !IO),
    show("set.filter_map/2=", (pred(A::out) is nondet :-
        A : set.set(int) = set.filter_map((func(X1) = X1 + 1 is semidet :- int.odd(X1)),
            set.list_to_set([1, 2, 3]))), !IO),
    show("set.filter_map/3", (pred(A::out) is nondet :-
        set.filter_map((pred(X1::in, X1 + 1::out) is semidet :- int.odd(X1)),
            set.list_to_set([1, 2, 3]), A)), !IO),
    show("set.map/2=", (pred(A::out) is nondet :-
        A : set.set(int) = set.map((func(X1) = X1 + 1), set.list_to_set([1, 2, 3]))), !IO),
    show("set.map/3", (pred(A::out) is nondet :-
        set.map((pred(X1::in, X1 + 1::out) is det), set.list_to_set([1, 2, 3]), A)), !IO),
    show("set.map_fold/5", (pred({A, B}::out) is nondet :-
        set.map_fold((pred(X1::in, 2 * X3 + X1::out, X3::in, 2 * X3 + X1::out) is det),
            set.list_to_set([1, 2, 3]), A, 1, B)), !IO),
    show("set.fold/3=", (pred(A::out) is nondet :-
        A : int = set.fold((func(X1, X2) = 2 * X2 + X1), set.list_to_set([1, 2, 3]), 1)), !IO),
    show("set.foldl/3=", (pred(A::out) is nondet :-
        A : int = set.foldl((func(X1, X2) = 2 * X2 + X1), set.list_to_set([1, 2, 3]), 1)), !IO),
    show("set.fold/4", (pred(A::out) is nondet :-
        set.fold((pred(X1::in, X2::in, 2 * X2 + X1::out) is det), set.list_to_set([1, 2, 3]), 1,
            A)), !IO),
    show("set.foldl/4", (pred(A::out) is nondet :-
        set.foldl((pred(X1::in, X2::in, 2 * X2 + X1::out) is det), set.list_to_set([1, 2, 3]), 1,
            A)), !IO),
    show("set.fold2/6", (pred({A, B}::out) is nondet :-
        set.fold2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out) is det),
            set.list_to_set([1, 2, 3]), 1, A, 2, B)), !IO),
    show("set.foldl2/6", (pred({A, B}::out) is nondet :-
        set.foldl2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out) is det),
            set.list_to_set([1, 2, 3]), 1, A, 2, B)), !IO),
    show("set.fold3/8", (pred({A, B, C}::out) is nondet :-
        set.fold3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), set.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C)), !IO),
    show("set.foldl3/8", (pred({A, B, C}::out) is nondet :-
        set.foldl3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), set.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C)), !IO),
    show("set.fold4/10", (pred({A, B, C, D}::out) is nondet :-
        set.fold4((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det), set.list_to_set([1, 2, 3]), 1, A,
            2, B, 3, C, 4, D)), !IO),
    show("set.foldl4/10", (pred({A, B, C, D}::out) is nondet :-
        set.foldl4((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det), set.list_to_set([1, 2, 3]), 1, A,
            2, B, 3, C, 4, D)), !IO),
    show("set.fold5/12", (pred({A, B, C, D, E}::out) is nondet :-
        set.fold5((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            set.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C, 4, D, 5, E)), !IO),
    show("set.foldl5/12", (pred({A, B, C, D, E}::out) is nondet :-
        set.foldl5((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            set.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C, 4, D, 5, E)), !IO),
    show("set.fold6/14", (pred({A, B, C, D, E, F}::out) is nondet :-
        set.fold6((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out, X12::in,
            2 * X12 + X1::out) is det), set.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C, 4, D, 5, E, 6,
            F)), !IO),
    show("set.foldl6/14", (pred({A, B, C, D, E, F}::out) is nondet :-
        set.foldl6((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out, X12::in,
            2 * X12 + X1::out) is det), set.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C, 4, D, 5, E, 6,
            F)), !IO).

:- pred set_ordlist_calls(io.io::di, io.io::uo) is cc_multi.

set_ordlist_calls(!IO) :-
    show("set_ordlist.init/0=", (pred(A::out) is nondet :-
        A : set_ordlist.set_ordlist(int) = set_ordlist.init), !IO),
    show("set_ordlist.init/1", (pred(A::out) is nondet :-
        set_ordlist.init(A : set_ordlist.set_ordlist(int))), !IO),
    show("set_ordlist.singleton_set/2", (pred(A::out) is nondet :-
        set_ordlist.singleton_set(1, A)), !IO),
    show("set_ordlist.make_singleton_set/1=", (pred(A::out) is nondet :-
        A : set_ordlist.set_ordlist(int) = set_ordlist.make_singleton_set(1)), !IO),
    show("set_ordlist.empty/1", (pred({}::out) is nondet :-
        set_ordlist.empty(set_ordlist.list_to_set([1, 2, 3]))), !IO),
    show("set_ordlist.is_empty/1", (pred({}::out) is nondet :-
        set_ordlist.is_empty(set_ordlist.list_to_set([1, 2, 3]))), !IO),
    show("set_ordlist.non_empty/1", (pred({}::out) is nondet :-
        set_ordlist.non_empty(set_ordlist.list_to_set([1, 2, 3]))), !IO),
    show("set_ordlist.is_non_empty/1", (pred({}::out) is nondet :-
        set_ordlist.is_non_empty(set_ordlist.list_to_set([1, 2, 3]))), !IO),
    show("set_ordlist.is_singleton/2", (pred(A::out) is nondet :-
        set_ordlist.is_singleton(set_ordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ordlist.member/2", (pred({}::out) is nondet :-
        set_ordlist.member(1, set_ordlist.list_to_set([1, 2, 3]))), !IO),
    show("set_ordlist.is_member/3", (pred(A::out) is nondet :-
        set_ordlist.is_member(1, set_ordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ordlist.contains/2", (pred({}::out) is nondet :-
        set_ordlist.contains(set_ordlist.list_to_set([1, 2, 3]), 1)), !IO),
    show("set_ordlist.insert/2=", (pred(A::out) is nondet :-
        A : set_ordlist.set_ordlist(int) = set_ordlist.insert(set_ordlist.list_to_set([1, 2, 3]),
            11)), !IO),
    show("set_ordlist.insert/3", (pred(A::out) is nondet :-
        set_ordlist.insert(11, set_ordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ordlist.insert_new/3", (pred(A::out) is nondet :-
        set_ordlist.insert_new(11, set_ordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ordlist.insert_list/2=", (pred(A::out) is nondet :-
        A : set_ordlist.set_ordlist(int) =
            set_ordlist.insert_list(set_ordlist.list_to_set([1, 2, 3]), [1, 2, 3])), !IO),
    show("set_ordlist.insert_list/3", (pred(A::out) is nondet :-
        set_ordlist.insert_list([1, 2, 3], set_ordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ordlist.delete/2=", (pred(A::out) is nondet :-
        A : set_ordlist.set_ordlist(int) = set_ordlist.delete(set_ordlist.list_to_set([1, 2, 3]),
            1)), !IO),
    show("set_ordlist.delete/3", (pred(A::out) is nondet :-
        set_ordlist.delete(1, set_ordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ordlist.delete_list/2=", (pred(A::out) is nondet :-
        A : set_ordlist.set_ordlist(int) =
            set_ordlist.delete_list(set_ordlist.list_to_set([1, 2, 3]), [1, 2, 3])), !IO),
    show("set_ordlist.delete_list/3", (pred(A::out) is nondet :-
        set_ordlist.delete_list([1, 2, 3], set_ordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ordlist.remove/3", (pred(A::out) is nondet :-
        set_ordlist.remove(1, set_ordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ordlist.det_remove/3", (pred(A::out) is nondet :-
        set_ordlist.det_remove(1, set_ordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ordlist.remove_list/3", (pred(A::out) is nondet :-
        set_ordlist.remove_list([1, 2, 3], set_ordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ordlist.det_remove_list/3", (pred(A::out) is nondet :-
        set_ordlist.det_remove_list([1, 2, 3], set_ordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ordlist.remove_least/3", (pred({A, B}::out) is nondet :-
        set_ordlist.remove_least(A, set_ordlist.list_to_set([1, 2, 3]), B)), !IO),
    show("set_ordlist.equal/2", (pred({}::out) is nondet :-
        set_ordlist.equal(set_ordlist.list_to_set([1, 2, 3]), set_ordlist.list_to_set([2, 3, 4]))),
            !IO),
    show("set_ordlist.subset/2", (pred({}::out) is nondet :-
        set_ordlist.subset(set_ordlist.list_to_set([1, 2, 3]), set_ordlist.list_to_set([2, 3, 4]))),
            !IO),
    show("set_ordlist.superset/2", (pred({}::out) is nondet :-
        set_ordlist.superset(set_ordlist.list_to_set([1, 2, 3]),
            set_ordlist.list_to_set([2, 3, 4]))), !IO),
    show("set_ordlist.union/2=", (pred(A::out) is nondet :-
        A : set_ordlist.set_ordlist(int) = set_ordlist.union(set_ordlist.list_to_set([1, 2, 3]),
            set_ordlist.list_to_set([2, 3, 4]))), !IO),
    show("set_ordlist.union/3", (pred(A::out) is nondet :-
        set_ordlist.union(set_ordlist.list_to_set([1, 2, 3]), set_ordlist.list_to_set([2, 3, 4]),
            A)), !IO),
    show("set_ordlist.union_list/1=", (pred(A::out) is nondet :-
        A : set_ordlist.set_ordlist(int) =
            set_ordlist.union_list([set_ordlist.list_to_set([1, 2, 3]),
            set_ordlist.list_to_set([2, 3, 4]), set_ordlist.list_to_set([1, 3, 4])])), !IO),
    show("set_ordlist.union_list/2", (pred(A::out) is nondet :-
        set_ordlist.union_list([set_ordlist.list_to_set([1, 2, 3]),
            set_ordlist.list_to_set([2, 3, 4]), set_ordlist.list_to_set([1, 3, 4])], A)), !IO),
    show("set_ordlist.power_union/1=", (pred(A::out) is nondet :-
        A : set_ordlist.set_ordlist(int) =
            set_ordlist.power_union(set_ordlist.list_to_set([set_ordlist.list_to_set([1, 2, 3]),
            set_ordlist.list_to_set([2, 3, 4]), set_ordlist.list_to_set([1, 3, 4])]))), !IO),
    show("set_ordlist.power_union/2", (pred(A::out) is nondet :-
        set_ordlist.power_union(set_ordlist.list_to_set([set_ordlist.list_to_set([1, 2, 3]),
            set_ordlist.list_to_set([2, 3, 4]), set_ordlist.list_to_set([1, 3, 4])]), A)), !IO),
    show("set_ordlist.intersect/2=", (pred(A::out) is nondet :-
        A : set_ordlist.set_ordlist(int) = set_ordlist.intersect(set_ordlist.list_to_set([1, 2, 3]),
            set_ordlist.list_to_set([2, 3, 4]))), !IO),
    show("set_ordlist.intersect/3", (pred(A::out) is nondet :-
        set_ordlist.intersect(set_ordlist.list_to_set([1, 2, 3]),
            set_ordlist.list_to_set([2, 3, 4]), A)), !IO),
    show("set_ordlist.intersect_list/1=", (pred(A::out) is nondet :-
        A : set_ordlist.set_ordlist(int) =
            set_ordlist.intersect_list([set_ordlist.list_to_set([1, 2, 3]),
            set_ordlist.list_to_set([2, 3, 4]), set_ordlist.list_to_set([1, 3, 4])])), !IO),
    show("set_ordlist.intersect_list/2", (pred(A::out) is nondet :-
        set_ordlist.intersect_list([set_ordlist.list_to_set([1, 2, 3]),
            set_ordlist.list_to_set([2, 3, 4]), set_ordlist.list_to_set([1, 3, 4])], A)), !IO),
    show("set_ordlist.power_intersect/1=", (pred(A::out) is nondet :-
        A : set_ordlist.set_ordlist(int) =
            set_ordlist.power_intersect(set_ordlist.list_to_set([set_ordlist.list_to_set([1, 2, 3]),
            set_ordlist.list_to_set([2, 3, 4]), set_ordlist.list_to_set([1, 3, 4])]))), !IO),
    show("set_ordlist.power_intersect/2", (pred(A::out) is nondet :-
        set_ordlist.power_intersect(set_ordlist.list_to_set([set_ordlist.list_to_set([1, 2, 3]),
            set_ordlist.list_to_set([2, 3, 4]), set_ordlist.list_to_set([1, 3, 4])]), A)), !IO),
    show("set_ordlist.difference/2=", (pred(A::out) is nondet :-
        A : set_ordlist.set_ordlist(int) =
            set_ordlist.difference(set_ordlist.list_to_set([1, 2, 3]),
            set_ordlist.list_to_set([2, 3, 4]))), !IO),
    show("set_ordlist.difference/3", (pred(A::out) is nondet :-
        set_ordlist.difference(set_ordlist.list_to_set([1, 2, 3]),
            set_ordlist.list_to_set([2, 3, 4]), A)), !IO),
    show("set_ordlist.intersection_and_differences/5", (pred({A, B, C}::out) is nondet :-
        set_ordlist.intersection_and_differences(set_ordlist.list_to_set([1, 2, 3]),
            set_ordlist.list_to_set([2, 3, 4]), A, B, C)), !IO),
    show("set_ordlist.divide/4", (pred({A, B}::out) is nondet :-
        set_ordlist.divide((pred(X1::in) is semidet :- int.odd(X1)),
            set_ordlist.list_to_set([1, 2, 3]), A, B)), !IO),
    show("set_ordlist.divide_by_set/4", (pred({A, B}::out) is nondet :-
        set_ordlist.divide_by_set(set_ordlist.list_to_set([1, 2, 3]),
            set_ordlist.list_to_set([2, 3, 4]), A, B)), !IO),
    show("set_ordlist.list_to_set/1=", (pred(A::out) is nondet :-
        A : set_ordlist.set_ordlist(int) = set_ordlist.list_to_set([1, 2, 3])), !IO),
    show("set_ordlist.list_to_set/2", (pred(A::out) is nondet :-
        set_ordlist.list_to_set([1, 2, 3], A)), !IO),
    show("set_ordlist.from_list/1=", (pred(A::out) is nondet :-
        A : set_ordlist.set_ordlist(int) = set_ordlist.from_list([1, 2, 3])), !IO),
    show("set_ordlist.sorted_list_to_set/1=", (pred(A::out) is nondet :-
        A : set_ordlist.set_ordlist(int) = set_ordlist.sorted_list_to_set([1, 2, 3])), !IO),
    show("set_ordlist.sorted_list_to_set/2", (pred(A::out) is nondet :-
        set_ordlist.sorted_list_to_set([1, 2, 3], A)), !IO),
    show("set_ordlist.from_sorted_list/1=", (pred(A::out) is nondet :-
        A : set_ordlist.set_ordlist(int) = set_ordlist.from_sorted_list([1, 2, 3])), !IO),
    show("set_ordlist.rev_sorted_list_to_set/1=", (pred(A::out) is nondet :-
        A : set_ordlist.set_ordlist(int) = set_ordlist.rev_sorted_list_to_set([1, 2, 3])), !IO),
    show("set_ordlist.rev_sorted_list_to_set/2", (pred(A::out) is nondet :-
        set_ordlist.rev_sorted_list_to_set([1, 2, 3], A)), !IO),
    show("set_ordlist.to_sorted_list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = set_ordlist.to_sorted_list(set_ordlist.list_to_set([1, 2, 3]))), !IO),
    show("set_ordlist.to_sorted_list/2", (pred(A::out) is nondet :-
        set_ordlist.to_sorted_list(set_ordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ordlist.count/1=", (pred(A::out) is nondet :-
        A : int = set_ordlist.count(set_ordlist.list_to_set([1, 2, 3]))), !IO),
    show("set_ordlist.count/2", (pred(A::out) is nondet :-
        set_ordlist.count(set_ordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ordlist.all_true/2", (pred({}::out) is nondet :-
        set_ordlist.all_true((pred(X1::in) is semidet :- int.odd(X1)),
            set_ordlist.list_to_set([1, 2, 3]))), !IO),
    show("set_ordlist.filter/2=", (pred(A::out) is nondet :-
        A : set_ordlist.set_ordlist(int) =
            set_ordlist.filter((pred(X1::in) is semidet :- int.odd(X1)),
            set_ordlist.list_to_set([1, 2, 3]))), !IO),
    show("set_ordlist.filter/3", (pred(A::out) is nondet :-
        set_ordlist.filter((pred(X1::in) is semidet :- int.odd(X1)),
            set_ordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ordlist.filter/4", (pred({A, B}::out) is nondet :-
        set_ordlist.filter((pred(X1::in) is semidet :- int.odd(X1)),
            set_ordlist.list_to_set([1, 2, 3]), A, B)), !IO),
    show("set_ordlist.filter_map/2=", (pred(A::out) is nondet :-
        A : set_ordlist.set_ordlist(int) = set_ordlist.filter_map((func(X1) = X1 + 1 is semidet :-
            int.odd(X1)), set_ordlist.list_to_set([1, 2, 3]))), !IO),
    show("set_ordlist.filter_map/3", (pred(A::out) is nondet :-
        set_ordlist.filter_map((pred(X1::in, X1 + 1::out) is semidet :- int.odd(X1)),
            set_ordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ordlist.map/2=", (pred(A::out) is nondet :-
        A : set_ordlist.set_ordlist(int) = set_ordlist.map((func(X1) = X1 + 1),
            set_ordlist.list_to_set([1, 2, 3]))), !IO),
    show("set_ordlist.fold/3=", (pred(A::out) is nondet :-
        A : int = set_ordlist.fold((func(X1, X2) = 2 * X2 + X1), set_ordlist.list_to_set([1, 2, 3]),
            1)), !IO),
    show("set_ordlist.fold/4", (pred(A::out) is nondet :-
        set_ordlist.fold((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            set_ordlist.list_to_set([1, 2, 3]), 1, A)), !IO),
    show("set_ordlist.foldl/3=", (pred(A::out) is nondet :-
        A : int = set_ordlist.foldl((func(X1, X2) = 2 * X2 + X1),
            set_ordlist.list_to_set([1, 2, 3]), 1)), !IO),
    show("set_ordlist.foldl/4", (pred(A::out) is nondet :-
        set_ordlist.foldl((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            set_ordlist.list_to_set([1, 2, 3]), 1, A)), !IO),
    show("set_ordlist.fold2/6", (pred({A, B}::out) is nondet :-
        set_ordlist.fold2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out) is det),
            set_ordlist.list_to_set([1, 2, 3]), 1, A, 2, B)), !IO),
    show("set_ordlist.foldl2/6", (pred({A, B}::out) is nondet :-
        set_ordlist.foldl2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out)
            is det), set_ordlist.list_to_set([1, 2, 3]), 1, A, 2, B)), !IO),
    show("set_ordlist.fold3/8", (pred({A, B, C}::out) is nondet :-
        set_ordlist.fold3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), set_ordlist.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C)), !IO),
    show("set_ordlist.foldl3/8", (pred({A, B, C}::out) is nondet :-
        set_ordlist.foldl3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), set_ordlist.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C)), !IO),
    show("set_ordlist.fold4/10", (pred({A, B, C, D}::out) is nondet :-
        set_ordlist.fold4((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det), set_ordlist.list_to_set([1, 2, 3]),
            1, A, 2, B, 3, C, 4, D)), !IO),
    show("set_ordlist.foldl4/10", (pred({A, B, C, D}::out) is nondet :-
        set_ordlist.foldl4((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det), set_ordlist.list_to_set([1, 2, 3]),
            1, A, 2, B, 3, C, 4, D)), !IO),
    show("set_ordlist.fold5/12", (pred({A, B, C, D, E}::out) is nondet :-
        set_ordlist.fold5((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            set_ordlist.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C, 4, D, 5, E)), !IO),
    show("set_ordlist.foldl5/12", (pred({A, B, C, D, E}::out) is nondet :-
        set_ordlist.foldl5((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            set_ordlist.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C, 4, D, 5, E)), !IO),
    show("set_ordlist.fold6/14", (pred({A, B, C, D, E, F}::out) is nondet :-
        set_ordlist.fold6((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out, X12::in,
            2 * X12 + X1::out) is det), set_ordlist.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C, 4, D,
            5, E, 6, F)), !IO),
    show("set_ordlist.foldl6/14", (pred({A, B, C, D, E, F}::out) is nondet :-
        set_ordlist.foldl6((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out, X12::in,
            2 * X12 + X1::out) is det), set_ordlist.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C, 4, D,
            5, E, 6, F)), !IO).

:- pred set_tree234_calls(io.io::di, io.io::uo) is cc_multi.

set_tree234_calls(!IO) :-
    show("set_tree234.init/0=", (pred(A::out) is nondet :-
        A : set_tree234.set_tree234(int) = set_tree234.init), !IO),
    show("set_tree234.singleton_set/2", (pred(A::out) is nondet :-
        set_tree234.singleton_set(1, A)), !IO),
    show("set_tree234.make_singleton_set/1=", (pred(A::out) is nondet :-
        A : set_tree234.set_tree234(int) = set_tree234.make_singleton_set(1)), !IO),
    show("set_tree234.empty/1", (pred({}::out) is nondet :-
        set_tree234.empty(set_tree234.list_to_set([1, 2, 3]))), !IO),
    show("set_tree234.is_empty/1", (pred({}::out) is nondet :-
        set_tree234.is_empty(set_tree234.list_to_set([1, 2, 3]))), !IO),
    show("set_tree234.non_empty/1", (pred({}::out) is nondet :-
        set_tree234.non_empty(set_tree234.list_to_set([1, 2, 3]))), !IO),
    show("set_tree234.is_non_empty/1", (pred({}::out) is nondet :-
        set_tree234.is_non_empty(set_tree234.list_to_set([1, 2, 3]))), !IO),
    show("set_tree234.is_singleton/2", (pred(A::out) is nondet :-
        set_tree234.is_singleton(set_tree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_tree234.member/2", (pred({}::out) is nondet :-
        set_tree234.member(1, set_tree234.list_to_set([1, 2, 3]))), !IO),
    show("set_tree234.is_member/2=", (pred(A::out) is nondet :-
        A : bool.bool = set_tree234.is_member(set_tree234.list_to_set([1, 2, 3]), 1)), !IO),
    show("set_tree234.is_member/3", (pred(A::out) is nondet :-
        set_tree234.is_member(set_tree234.list_to_set([1, 2, 3]), 1, A)), !IO),
    show("set_tree234.contains/2", (pred({}::out) is nondet :-
        set_tree234.contains(set_tree234.list_to_set([1, 2, 3]), 1)), !IO),
    show("set_tree234.insert/2=", (pred(A::out) is nondet :-
        A : set_tree234.set_tree234(int) =
            set_tree234.insert(11, set_tree234.list_to_set([1, 2, 3]))), !IO),
    show("set_tree234.insert/3", (pred(A::out) is nondet :-
        set_tree234.insert(11, set_tree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_tree234.insert_new/3", (pred(A::out) is nondet :-
        set_tree234.insert_new(11, set_tree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_tree234.insert_list/2=", (pred(A::out) is nondet :-
        A : set_tree234.set_tree234(int) = set_tree234.insert_list([1, 2, 3],
            set_tree234.list_to_set([1, 2, 3]))), !IO),
    show("set_tree234.insert_list/3", (pred(A::out) is nondet :-
        set_tree234.insert_list([1, 2, 3], set_tree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_tree234.delete/2=", (pred(A::out) is nondet :-
        A : set_tree234.set_tree234(int) =
            set_tree234.delete(1, set_tree234.list_to_set([1, 2, 3]))), !IO),
    show("set_tree234.delete/3", (pred(A::out) is nondet :-
        set_tree234.delete(1, set_tree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_tree234.delete_list/2=", (pred(A::out) is nondet :-
        A : set_tree234.set_tree234(int) = set_tree234.delete_list([1, 2, 3],
            set_tree234.list_to_set([1, 2, 3]))), !IO),
    show("set_tree234.delete_list/3", (pred(A::out) is nondet :-
        set_tree234.delete_list([1, 2, 3], set_tree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_tree234.remove/3", (pred(A::out) is nondet :-
        set_tree234.remove(1, set_tree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_tree234.det_remove/3", (pred(A::out) is nondet :-
        set_tree234.det_remove(1, set_tree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_tree234.remove_list/3", (pred(A::out) is nondet :-
        set_tree234.remove_list([1, 2, 3], set_tree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_tree234.det_remove_list/3", (pred(A::out) is nondet :-
        set_tree234.det_remove_list([1, 2, 3], set_tree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_tree234.remove_least/3", (pred({A, B}::out) is nondet :-
        set_tree234.remove_least(A, set_tree234.list_to_set([1, 2, 3]), B)), !IO),
    show("set_tree234.equal/2", (pred({}::out) is nondet :-
        set_tree234.equal(set_tree234.list_to_set([1, 2, 3]), set_tree234.list_to_set([2, 3, 4]))),
            !IO),
    show("set_tree234.subset/2", (pred({}::out) is nondet :-
        set_tree234.subset(set_tree234.list_to_set([1, 2, 3]), set_tree234.list_to_set([2, 3, 4]))),
            !IO),
    show("set_tree234.superset/2", (pred({}::out) is nondet :-
        set_tree234.superset(set_tree234.list_to_set([1, 2, 3]),
            set_tree234.list_to_set([2, 3, 4]))), !IO),
    show("set_tree234.union/2=", (pred(A::out) is nondet :-
        A : set_tree234.set_tree234(int) = set_tree234.union(set_tree234.list_to_set([1, 2, 3]),
            set_tree234.list_to_set([2, 3, 4]))), !IO),
    show("set_tree234.union/3", (pred(A::out) is nondet :-
        set_tree234.union(set_tree234.list_to_set([1, 2, 3]), set_tree234.list_to_set([2, 3, 4]),
            A)), !IO),
    show("set_tree234.union_list/1=", (pred(A::out) is nondet :-
        A : set_tree234.set_tree234(int) =
            set_tree234.union_list([set_tree234.list_to_set([1, 2, 3]),
            set_tree234.list_to_set([2, 3, 4]), set_tree234.list_to_set([1, 3, 4])])), !IO),
    show("set_tree234.union_list/2", (pred(A::out) is nondet :-
        set_tree234.union_list([set_tree234.list_to_set([1, 2, 3]),
            set_tree234.list_to_set([2, 3, 4]), set_tree234.list_to_set([1, 3, 4])], A)), !IO),
    show("set_tree234.power_union/1=", (pred(A::out) is nondet :-
        A : set_tree234.set_tree234(int) =
            set_tree234.power_union(set_tree234.list_to_set([set_tree234.list_to_set([1, 2, 3]),
            set_tree234.list_to_set([2, 3, 4]), set_tree234.list_to_set([1, 3, 4])]))), !IO),
    show("set_tree234.power_union/2", (pred(A::out) is nondet :-
        set_tree234.power_union(set_tree234.list_to_set([set_tree234.list_to_set([1, 2, 3]),
            set_tree234.list_to_set([2, 3, 4]), set_tree234.list_to_set([1, 3, 4])]), A)), !IO),
    show("set_tree234.intersect/2=", (pred(A::out) is nondet :-
        A : set_tree234.set_tree234(int) = set_tree234.intersect(set_tree234.list_to_set([1, 2, 3]),
            set_tree234.list_to_set([2, 3, 4]))), !IO),
    show("set_tree234.intersect/3", (pred(A::out) is nondet :-
        set_tree234.intersect(set_tree234.list_to_set([1, 2, 3]),
            set_tree234.list_to_set([2, 3, 4]), A)), !IO),
    show("set_tree234.intersect_list/1=", (pred(A::out) is nondet :-
        A : set_tree234.set_tree234(int) =
            set_tree234.intersect_list([set_tree234.list_to_set([1, 2, 3]),
            set_tree234.list_to_set([2, 3, 4]), set_tree234.list_to_set([1, 3, 4])])), !IO),
    show("set_tree234.intersect_list/2", (pred(A::out) is nondet :-
        set_tree234.intersect_list([set_tree234.list_to_set([1, 2, 3]),
            set_tree234.list_to_set([2, 3, 4]), set_tree234.list_to_set([1, 3, 4])], A)), !IO),
    show("set_tree234.power_intersect/1=", (pred(A::out) is nondet :-
        A : set_tree234.set_tree234(int) =
            set_tree234.power_intersect(set_tree234.list_to_set([set_tree234.list_to_set([1, 2, 3]),
            set_tree234.list_to_set([2, 3, 4]), set_tree234.list_to_set([1, 3, 4])]))), !IO),
    show("set_tree234.power_intersect/2", (pred(A::out) is nondet :-
        set_tree234.power_intersect(set_tree234.list_to_set([set_tree234.list_to_set([1, 2, 3]),
            set_tree234.list_to_set([2, 3, 4]), set_tree234.list_to_set([1, 3, 4])]), A)), !IO),
    show("set_tree234.difference/2=", (pred(A::out) is nondet :-
        A : set_tree234.set_tree234(int) =
            set_tree234.difference(set_tree234.list_to_set([1, 2, 3]),
            set_tree234.list_to_set([2, 3, 4]))), !IO),
    show("set_tree234.difference/3", (pred(A::out) is nondet :-
        set_tree234.difference(set_tree234.list_to_set([1, 2, 3]),
            set_tree234.list_to_set([2, 3, 4]), A)), !IO),
    show("set_tree234.intersection_and_differences/5", (pred({A, B, C}::out) is nondet :-
        set_tree234.intersection_and_differences(set_tree234.list_to_set([1, 2, 3]),
            set_tree234.list_to_set([2, 3, 4]), A, B, C)), !IO),
    show("set_tree234.divide/4", (pred({A, B}::out) is nondet :-
        set_tree234.divide((pred(X1::in) is semidet :- int.odd(X1)),
            set_tree234.list_to_set([1, 2, 3]), A, B)), !IO),
    show("set_tree234.divide_by_set/4", (pred({A, B}::out) is nondet :-
        set_tree234.divide_by_set(set_tree234.list_to_set([1, 2, 3]),
            set_tree234.list_to_set([2, 3, 4]), A, B)), !IO),
    show("set_tree234.list_to_set/1=", (pred(A::out) is nondet :-
        A : set_tree234.set_tree234(int) = set_tree234.list_to_set([1, 2, 3])), !IO),
    show("set_tree234.list_to_set/2", (pred(A::out) is nondet :-
        set_tree234.list_to_set([1, 2, 3], A)), !IO),
    show("set_tree234.from_list/1=", (pred(A::out) is nondet :-
        A : set_tree234.set_tree234(int) = set_tree234.from_list([1, 2, 3])), !IO),
    show("set_tree234.from_list/2", (pred(A::out) is nondet :-
        set_tree234.from_list([1, 2, 3], A)), !IO),
    show("set_tree234.sorted_list_to_set/1=", (pred(A::out) is nondet :-
        A : set_tree234.set_tree234(int) = set_tree234.sorted_list_to_set([1, 2, 3])), !IO),
    show("set_tree234.sorted_list_to_set/2", (pred(A::out) is nondet :-
        set_tree234.sorted_list_to_set([1, 2, 3], A)), !IO),
    show("set_tree234.rev_sorted_list_to_set/1=", (pred(A::out) is nondet :-
        A : set_tree234.set_tree234(int) = set_tree234.rev_sorted_list_to_set([1, 2, 3])), !IO),
    show("set_tree234.rev_sorted_list_to_set/2", (pred(A::out) is nondet :-
        set_tree234.rev_sorted_list_to_set([1, 2, 3], A)), !IO),
    show("set_tree234.to_sorted_list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = set_tree234.to_sorted_list(set_tree234.list_to_set([1, 2, 3]))), !IO),
    show("set_tree234.to_sorted_list/2", (pred(A::out) is nondet :-
        set_tree234.to_sorted_list(set_tree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_tree234.from_set/1=", (pred(A::out) is nondet :-
        A : set_tree234.set_tree234(int) = set_tree234.from_set(set.list_to_set([1, 2, 3]))), !IO),
    show("set_tree234.to_set/1=", (pred(A::out) is nondet :-
        A : set.set(int) = set_tree234.to_set(set_tree234.list_to_set([1, 2, 3]))), !IO),
    show("set_tree234.count/1=", (pred(A::out) is nondet :-
        A : int = set_tree234.count(set_tree234.list_to_set([1, 2, 3]))), !IO),
    show("set_tree234.all_true/2", (pred({}::out) is nondet :-
        set_tree234.all_true((pred(X1::in) is semidet :- int.odd(X1)),
            set_tree234.list_to_set([1, 2, 3]))), !IO),
    show("set_tree234.filter/2=", (pred(A::out) is nondet :-
        A : set_tree234.set_tree234(int) =
            set_tree234.filter((pred(X1::in) is semidet :- int.odd(X1)),
            set_tree234.list_to_set([1, 2, 3]))), !IO),
    show("set_tree234.filter/3", (pred(A::out) is nondet :-
        set_tree234.filter((pred(X1::in) is semidet :- int.odd(X1)),
            set_tree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_tree234.filter/4", (pred({A, B}::out) is nondet :-
        set_tree234.filter((pred(X1::in) is semidet :- int.odd(X1)),
            set_tree234.list_to_set([1, 2, 3]), A, B)), !IO),
    show("set_tree234.filter_map/2=", (pred(A::out) is nondet :-
        A : set_tree234.set_tree234(int) = set_tree234.filter_map((func(X1) = X1 + 1 is semidet :-
            int.odd(X1)), set_tree234.list_to_set([1, 2, 3]))), !IO),
    show("set_tree234.filter_map/3", (pred(A::out) is nondet :-
        set_tree234.filter_map((pred(X1::in, X1 + 1::out) is semidet :- int.odd(X1)),
            set_tree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_tree234.map/2=", (pred(A::out) is nondet :-
        A : set_tree234.set_tree234(int) = set_tree234.map((func(X1) = X1 + 1),
            set_tree234.list_to_set([1, 2, 3]))), !IO),
    show("set_tree234.map/3", (pred(A::out) is nondet :-
        set_tree234.map((pred(X1::in, X1 + 1::out) is det), set_tree234.list_to_set([1, 2, 3]), A)),
            !IO),
    show("set_tree234.fold/3=", (pred(A::out) is nondet :-
        A : int = set_tree234.fold((func(X1, X2) = 2 * X2 + X1), set_tree234.list_to_set([1, 2, 3]),
            1)), !IO),
    show("set_tree234.fold/4", (pred(A::out) is nondet :-
        set_tree234.fold((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            set_tree234.list_to_set([1, 2, 3]), 1, A)), !IO),
    show("set_tree234.foldl/3=", (pred(A::out) is nondet :-
        A : int = set_tree234.foldl((func(X1, X2) = 2 * X2 + X1),
            set_tree234.list_to_set([1, 2, 3]), 1)), !IO),
    show("set_tree234.foldl/4", (pred(A::out) is nondet :-
        set_tree234.foldl((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            set_tree234.list_to_set([1, 2, 3]), 1, A)), !IO),
    show("set_tree234.fold2/6", (pred({A, B}::out) is nondet :-
        set_tree234.fold2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out) is det),
            set_tree234.list_to_set([1, 2, 3]), 1, A, 2, B)), !IO),
    show("set_tree234.foldl2/6", (pred({A, B}::out) is nondet :-
        set_tree234.foldl2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out)
            is det), set_tree234.list_to_set([1, 2, 3]), 1, A, 2, B)), !IO),
    show("set_tree234.fold3/8", (pred({A, B, C}::out) is nondet :-
        set_tree234.fold3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), set_tree234.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C)), !IO),
    show("set_tree234.foldl3/8", (pred({A, B, C}::out) is nondet :-
        set_tree234.foldl3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), set_tree234.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C)), !IO),
    show("set_tree234.fold4/10", (pred({A, B, C, D}::out) is nondet :-
        set_tree234.fold4((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det), set_tree234.list_to_set([1, 2, 3]),
            1, A, 2, B, 3, C, 4, D)), !IO),
    show("set_tree234.foldl4/10", (pred({A, B, C, D}::out) is nondet :-
        set_tree234.foldl4((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det), set_tree234.list_to_set([1, 2, 3]),
            1, A, 2, B, 3, C, 4, D)), !IO),
    show("set_tree234.fold5/12", (pred({A, B, C, D, E}::out) is nondet :-
        set_tree234.fold5((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            set_tree234.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C, 4, D, 5, E)), !IO),
    show("set_tree234.foldl5/12", (pred({A, B, C, D, E}::out) is nondet :-
        set_tree234.foldl5((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            set_tree234.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C, 4, D, 5, E)), !IO),
    show("set_tree234.fold6/14", (pred({A, B, C, D, E, F}::out) is nondet :-
        set_tree234.fold6((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out, X12::in,
            2 * X12 + X1::out) is det), set_tree234.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C, 4, D,
            5, E, 6, F)), !IO),
    show("set_tree234.foldl6/14", (pred({A, B, C, D, E, F}::out) is nondet :-
        set_tree234.foldl6((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out, X12::in,
            2 * X12 + X1::out) is det), set_tree234.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C, 4, D,
            5, E, 6, F)), !IO).

:- pred set_ctree234_calls(io.io::di, io.io::uo) is cc_multi.

set_ctree234_calls(!IO) :-
    show("set_ctree234.init/0=", (pred(A::out) is nondet :-
        A : set_ctree234.set_ctree234(int) = set_ctree234.init), !IO),
    show("set_ctree234.singleton_set/2", (pred(A::out) is nondet :-
        set_ctree234.singleton_set(1, A)), !IO),
    show("set_ctree234.make_singleton_set/1=", (pred(A::out) is nondet :-
        A : set_ctree234.set_ctree234(int) = set_ctree234.make_singleton_set(1)), !IO),
    show("set_ctree234.empty/1", (pred({}::out) is nondet :-
        set_ctree234.empty(set_ctree234.list_to_set([1, 2, 3]))), !IO),
    show("set_ctree234.is_empty/1", (pred({}::out) is nondet :-
        set_ctree234.is_empty(set_ctree234.list_to_set([1, 2, 3]))), !IO),
    show("set_ctree234.non_empty/1", (pred({}::out) is nondet :-
        set_ctree234.non_empty(set_ctree234.list_to_set([1, 2, 3]))), !IO),
    show("set_ctree234.is_non_empty/1", (pred({}::out) is nondet :-
        set_ctree234.is_non_empty(set_ctree234.list_to_set([1, 2, 3]))), !IO),
    show("set_ctree234.is_singleton/2", (pred(A::out) is nondet :-
        set_ctree234.is_singleton(set_ctree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ctree234.member/2", (pred({}::out) is nondet :-
        set_ctree234.member(1, set_ctree234.list_to_set([1, 2, 3]))), !IO),
    show("set_ctree234.one_member/2", (pred(A::out) is nondet :-
        set_ctree234.one_member(set_ctree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ctree234.is_member/2=", (pred(A::out) is nondet :-
        A : bool.bool = set_ctree234.is_member(set_ctree234.list_to_set([1, 2, 3]), 1)), !IO),
    show("set_ctree234.is_member/3", (pred(A::out) is nondet :-
        set_ctree234.is_member(set_ctree234.list_to_set([1, 2, 3]), 1, A)), !IO),
    show("set_ctree234.contains/2", (pred({}::out) is nondet :-
        set_ctree234.contains(set_ctree234.list_to_set([1, 2, 3]), 1)), !IO),
    show("set_ctree234.insert/2=", (pred(A::out) is nondet :-
        A : set_ctree234.set_ctree234(int) =
            set_ctree234.insert(11, set_ctree234.list_to_set([1, 2, 3]))), !IO),
    show("set_ctree234.insert/3", (pred(A::out) is nondet :-
        set_ctree234.insert(11, set_ctree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ctree234.insert_new/3", (pred(A::out) is nondet :-
        set_ctree234.insert_new(11, set_ctree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ctree234.insert_list/2=", (pred(A::out) is nondet :-
        A : set_ctree234.set_ctree234(int) = set_ctree234.insert_list([1, 2, 3],
            set_ctree234.list_to_set([1, 2, 3]))), !IO),
    show("set_ctree234.insert_list/3", (pred(A::out) is nondet :-
        set_ctree234.insert_list([1, 2, 3], set_ctree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ctree234.delete/2=", (pred(A::out) is nondet :-
        A : set_ctree234.set_ctree234(int) =
            set_ctree234.delete(1, set_ctree234.list_to_set([1, 2, 3]))), !IO),
    show("set_ctree234.delete/3", (pred(A::out) is nondet :-
        set_ctree234.delete(1, set_ctree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ctree234.delete_list/2=", (pred(A::out) is nondet :-
        A : set_ctree234.set_ctree234(int) = set_ctree234.delete_list([1, 2, 3],
            set_ctree234.list_to_set([1, 2, 3]))), !IO),
    show("set_ctree234.delete_list/3", (pred(A::out) is nondet :-
        set_ctree234.delete_list([1, 2, 3], set_ctree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ctree234.remove/3", (pred(A::out) is nondet :-
        set_ctree234.remove(1, set_ctree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ctree234.det_remove/3", (pred(A::out) is nondet :-
        set_ctree234.det_remove(1, set_ctree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ctree234.remove_list/3", (pred(A::out) is nondet :-
        set_ctree234.remove_list([1, 2, 3], set_ctree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ctree234.det_remove_list/3", (pred(A::out) is nondet :-
        set_ctree234.det_remove_list([1, 2, 3], set_ctree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ctree234.remove_least/3", (pred({A, B}::out) is nondet :-
        set_ctree234.remove_least(A, set_ctree234.list_to_set([1, 2, 3]), B)), !IO),
    show("set_ctree234.equal/2", (pred({}::out) is nondet :-
        set_ctree234.equal(set_ctree234.list_to_set([1, 2, 3]),
            set_ctree234.list_to_set([2, 3, 4]))), !IO),
    show("set_ctree234.subset/2", (pred({}::out) is nondet :-
        set_ctree234.subset(set_ctree234.list_to_set([1, 2, 3]),
            set_ctree234.list_to_set([2, 3, 4]))), !IO),
    show("set_ctree234.superset/2", (pred({}::out) is nondet :-
        set_ctree234.superset(set_ctree234.list_to_set([1, 2, 3]),
            set_ctree234.list_to_set([2, 3, 4]))), !IO),
    show("set_ctree234.union/2=", (pred(A::out) is nondet :-
        A : set_ctree234.set_ctree234(int) = set_ctree234.union(set_ctree234.list_to_set([1, 2, 3]),
            set_ctree234.list_to_set([2, 3, 4]))), !IO),
    show("set_ctree234.union/3", (pred(A::out) is nondet :-
        set_ctree234.union(set_ctree234.list_to_set([1, 2, 3]), set_ctree234.list_to_set([2, 3, 4]),
            A)), !IO),
    show("set_ctree234.union_list/1=", (pred(A::out) is nondet :-
        A : set_ctree234.set_ctree234(int) =
            set_ctree234.union_list([set_ctree234.list_to_set([1, 2, 3]),
            set_ctree234.list_to_set([2, 3, 4]), set_ctree234.list_to_set([1, 3, 4])])), !IO),
    show("set_ctree234.union_list/2", (pred(A::out) is nondet :-
        set_ctree234.union_list([set_ctree234.list_to_set([1, 2, 3]),
            set_ctree234.list_to_set([2, 3, 4]), set_ctree234.list_to_set([1, 3, 4])], A)), !IO),
    show("set_ctree234.power_union/1=", (pred(A::out) is nondet :-
        A : set_ctree234.set_ctree234(int) =
            set_ctree234.power_union(set_ctree234.list_to_set([set_ctree234.list_to_set([1, 2, 3]),
            set_ctree234.list_to_set([2, 3, 4]), set_ctree234.list_to_set([1, 3, 4])]))), !IO),
    show("set_ctree234.power_union/2", (pred(A::out) is nondet :-
        set_ctree234.power_union(set_ctree234.list_to_set([set_ctree234.list_to_set([1, 2, 3]),
            set_ctree234.list_to_set([2, 3, 4]), set_ctree234.list_to_set([1, 3, 4])]), A)), !IO),
    show("set_ctree234.intersect/2=", (pred(A::out) is nondet :-
        A : set_ctree234.set_ctree234(int) =
            set_ctree234.intersect(set_ctree234.list_to_set([1, 2, 3]),
            set_ctree234.list_to_set([2, 3, 4]))), !IO),
    show("set_ctree234.intersect/3", (pred(A::out) is nondet :-
        set_ctree234.intersect(set_ctree234.list_to_set([1, 2, 3]),
            set_ctree234.list_to_set([2, 3, 4]), A)), !IO),
    show("set_ctree234.intersect_list/1=", (pred(A::out) is nondet :-
        A : set_ctree234.set_ctree234(int) =
            set_ctree234.intersect_list([set_ctree234.list_to_set([1, 2, 3]),
            set_ctree234.list_to_set([2, 3, 4]), set_ctree234.list_to_set([1, 3, 4])])), !IO),
    show("set_ctree234.power_intersect/1=", (pred(A::out) is nondet :-
        A : set_ctree234.set_ctree234(int) =
            set_ctree234.power_intersect(set_ctree234.list_to_set([set_ctree234.list_to_set([1, 2,
            3]), set_ctree234.list_to_set([2, 3, 4]), set_ctree234.list_to_set([1, 3, 4])]))), !IO),
    show("set_ctree234.difference/2=", (pred(A::out) is nondet :-
        A : set_ctree234.set_ctree234(int) =
            set_ctree234.difference(set_ctree234.list_to_set([1, 2, 3]),
            set_ctree234.list_to_set([2, 3, 4]))), !IO),
    show("set_ctree234.difference/3", (pred(A::out) is nondet :-
        set_ctree234.difference(set_ctree234.list_to_set([1, 2, 3]),
            set_ctree234.list_to_set([2, 3, 4]), A)), !IO),
    show("set_ctree234.intersection_and_differences/5", (pred({A, B, C}::out) is nondet :-
        set_ctree234.intersection_and_differences(set_ctree234.list_to_set([1, 2, 3]),
            set_ctree234.list_to_set([2, 3, 4]), A, B, C)), !IO),
    show("set_ctree234.divide/4", (pred({A, B}::out) is nondet :-
        set_ctree234.divide((pred(X1::in) is semidet :- int.odd(X1)),
            set_ctree234.list_to_set([1, 2, 3]), A, B)), !IO),
    show("set_ctree234.divide_by_set/4", (pred({A, B}::out) is nondet :-
        set_ctree234.divide_by_set(set_ctree234.list_to_set([1, 2, 3]),
            set_ctree234.list_to_set([2, 3, 4]), A, B)), !IO),
    show("set_ctree234.list_to_set/1=", (pred(A::out) is nondet :-
        A : set_ctree234.set_ctree234(int) = set_ctree234.list_to_set([1, 2, 3])), !IO),
    show("set_ctree234.from_list/1=", (pred(A::out) is nondet :-
        A : set_ctree234.set_ctree234(int) = set_ctree234.from_list([1, 2, 3])), !IO),
    show("set_ctree234.sorted_list_to_set/1=", (pred(A::out) is nondet :-
        A : set_ctree234.set_ctree234(int) = set_ctree234.sorted_list_to_set([1, 2, 3])), !IO),
    show("set_ctree234.rev_sorted_list_to_set/1=", (pred(A::out) is nondet :-
        A : set_ctree234.set_ctree234(int) = set_ctree234.rev_sorted_list_to_set([1, 2, 3])), !IO),
    show("set_ctree234.to_sorted_list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = set_ctree234.to_sorted_list(set_ctree234.list_to_set([1, 2, 3]))), !IO),
    show("set_ctree234.count/1=", (pred(A::out) is nondet :-
        A : int = set_ctree234.count(set_ctree234.list_to_set([1, 2, 3]))), !IO),
    show("set_ctree234.verify_depths/2", (pred(A::out) is nondet :-
        set_ctree234.verify_depths(set_ctree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ctree234.all_true/2", (pred({}::out) is nondet :-
        set_ctree234.all_true((pred(X1::in) is semidet :- int.odd(X1)),
            set_ctree234.list_to_set([1, 2, 3]))), !IO),
    show("set_ctree234.filter/3", (pred(A::out) is nondet :-
        set_ctree234.filter((pred(X1::in) is semidet :- int.odd(X1)),
            set_ctree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ctree234.filter/4", (pred({A, B}::out) is nondet :-
        set_ctree234.filter((pred(X1::in) is semidet :- int.odd(X1)),
            set_ctree234.list_to_set([1, 2, 3]), A, B)), !IO),
    show("set_ctree234.filter_map/2=", (pred(A::out) is nondet :-
        A : set_ctree234.set_ctree234(int) =
            set_ctree234.filter_map((func(X1) = X1 + 1 is semidet :- int.odd(X1)),
            set_ctree234.list_to_set([1, 2, 3]))), !IO),
    show("set_ctree234.filter_map/3", (pred(A::out) is nondet :-
        set_ctree234.filter_map((pred(X1::in, X1 + 1::out) is semidet :- int.odd(X1)),
            set_ctree234.list_to_set([1, 2, 3]), A)), !IO),
    show("set_ctree234.map/2=", (pred(A::out) is nondet :-
        A : set_ctree234.set_ctree234(int) = set_ctree234.map((func(X1) = X1 + 1),
            set_ctree234.list_to_set([1, 2, 3]))), !IO),
    show("set_ctree234.map/3", (pred(A::out) is nondet :-
        set_ctree234.map((pred(X1::in, X1 + 1::out) is det), set_ctree234.list_to_set([1, 2, 3]),
            A)), !IO),
    show("set_ctree234.fold/3=", (pred(A::out) is nondet :-
        A : int = set_ctree234.fold((func(X1, X2) = 2 * X2 + X1),
            set_ctree234.list_to_set([1, 2, 3]), 1)), !IO),
    show("set_ctree234.fold/4", (pred(A::out) is nondet :-
        set_ctree234.fold((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            set_ctree234.list_to_set([1, 2, 3]), 1, A)), !IO),
    show("set_ctree234.fold2/6", (pred({A, B}::out) is nondet :-
        set_ctree234.fold2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out)
            is det), set_ctree234.list_to_set([1, 2, 3]), 1, A, 2, B)), !IO),
    show("set_ctree234.fold3/8", (pred({A, B, C}::out) is nondet :-
        set_ctree234.fold3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), set_ctree234.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C)), !IO),
    show("set_ctree234.fold4/10", (pred({A, B, C, D}::out) is nondet :-
        set_ctree234.fold4((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det),
            set_ctree234.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C, 4, D)), !IO),
    show("set_ctree234.fold5/12", (pred({A, B, C, D, E}::out) is nondet :-
        set_ctree234.fold5((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            set_ctree234.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C, 4, D, 5, E)), !IO),
    show("set_ctree234.fold6/14", (pred({A, B, C, D, E, F}::out) is nondet :-
        set_ctree234.fold6((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out, X12::in,
            2 * X12 + X1::out) is det), set_ctree234.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C, 4, D,
            5, E, 6, F)), !IO).

:- pred set_bbbtree_calls(io.io::di, io.io::uo) is cc_multi.

set_bbbtree_calls(!IO) :-
    show("set_bbbtree.init/0=", (pred(A::out) is nondet :-
        A : set_bbbtree.set_bbbtree(int) = set_bbbtree.init), !IO),
    show("set_bbbtree.init/1", (pred(A::out) is nondet :-
        set_bbbtree.init(A : set_bbbtree.set_bbbtree(int))), !IO),
    show("set_bbbtree.singleton_set/2", (pred(A::out) is nondet :-
        set_bbbtree.singleton_set(1, A)), !IO),
    show("set_bbbtree.make_singleton_set/1=", (pred(A::out) is nondet :-
        A : set_bbbtree.set_bbbtree(int) = set_bbbtree.make_singleton_set(1)), !IO),
    show("set_bbbtree.empty/1", (pred({}::out) is nondet :-
        set_bbbtree.empty(set_bbbtree.list_to_set([1, 2, 3]))), !IO),
    show("set_bbbtree.is_empty/1", (pred({}::out) is nondet :-
        set_bbbtree.is_empty(set_bbbtree.list_to_set([1, 2, 3]))), !IO),
    show("set_bbbtree.non_empty/1", (pred({}::out) is nondet :-
        set_bbbtree.non_empty(set_bbbtree.list_to_set([1, 2, 3]))), !IO),
    show("set_bbbtree.is_non_empty/1", (pred({}::out) is nondet :-
        set_bbbtree.is_non_empty(set_bbbtree.list_to_set([1, 2, 3]))), !IO),
    show("set_bbbtree.is_singleton/2", (pred(A::out) is nondet :-
        set_bbbtree.is_singleton(set_bbbtree.list_to_set([1, 2, 3]), A)), !IO),
    show("set_bbbtree.member/2", (pred({}::out) is nondet :-
        set_bbbtree.member(1, set_bbbtree.list_to_set([1, 2, 3]))), !IO),
    show("set_bbbtree.is_member/3", (pred(A::out) is nondet :-
        set_bbbtree.is_member(1, set_bbbtree.list_to_set([1, 2, 3]), A)), !IO),
    show("set_bbbtree.contains/2", (pred({}::out) is nondet :-
        set_bbbtree.contains(set_bbbtree.list_to_set([1, 2, 3]), 1)), !IO),
    show("set_bbbtree.least/2", (pred(A::out) is nondet :-
        set_bbbtree.least(set_bbbtree.list_to_set([1, 2, 3]), A)), !IO),
    show("set_bbbtree.largest/2", (pred(A::out) is nondet :-
        set_bbbtree.largest(set_bbbtree.list_to_set([1, 2, 3]), A)), !IO),
    show("set_bbbtree.insert/2=", (pred(A::out) is nondet :-
        A : set_bbbtree.set_bbbtree(int) = set_bbbtree.insert(set_bbbtree.list_to_set([1, 2, 3]),
            11)), !IO),
    show("set_bbbtree.insert/3", (pred(A::out) is nondet :-
        set_bbbtree.insert(11, set_bbbtree.list_to_set([1, 2, 3]), A)), !IO),
    show("set_bbbtree.insert_new/3", (pred(A::out) is nondet :-
        set_bbbtree.insert_new(11, set_bbbtree.list_to_set([1, 2, 3]), A)), !IO),
    show("set_bbbtree.insert_list/2=", (pred(A::out) is nondet :-
        A : set_bbbtree.set_bbbtree(int) =
            set_bbbtree.insert_list(set_bbbtree.list_to_set([1, 2, 3]), [1, 2, 3])), !IO),
    show("set_bbbtree.insert_list/3", (pred(A::out) is nondet :-
        set_bbbtree.insert_list([1, 2, 3], set_bbbtree.list_to_set([1, 2, 3]), A)), !IO),
    show("set_bbbtree.delete/2=", (pred(A::out) is nondet :-
        A : set_bbbtree.set_bbbtree(int) = set_bbbtree.delete(set_bbbtree.list_to_set([1, 2, 3]),
            1)), !IO),
    show("set_bbbtree.delete/3", (pred(A::out) is nondet :-
        set_bbbtree.delete(1, set_bbbtree.list_to_set([1, 2, 3]), A)), !IO),
    show("set_bbbtree.delete_list/2=", (pred(A::out) is nondet :-
        A : set_bbbtree.set_bbbtree(int) =
            set_bbbtree.delete_list(set_bbbtree.list_to_set([1, 2, 3]), [1, 2, 3])), !IO),
    show("set_bbbtree.delete_list/3", (pred(A::out) is nondet :-
        set_bbbtree.delete_list([1, 2, 3], set_bbbtree.list_to_set([1, 2, 3]), A)), !IO),
    show("set_bbbtree.remove/3", (pred(A::out) is nondet :-
        set_bbbtree.remove(1, set_bbbtree.list_to_set([1, 2, 3]), A)), !IO),
    show("set_bbbtree.det_remove/3", (pred(A::out) is nondet :-
        set_bbbtree.det_remove(1, set_bbbtree.list_to_set([1, 2, 3]), A)), !IO),
    show("set_bbbtree.remove_list/3", (pred(A::out) is nondet :-
        set_bbbtree.remove_list([1, 2, 3], set_bbbtree.list_to_set([1, 2, 3]), A)), !IO),
    show("set_bbbtree.det_remove_list/3", (pred(A::out) is nondet :-
        set_bbbtree.det_remove_list([1, 2, 3], set_bbbtree.list_to_set([1, 2, 3]), A)), !IO),
    show("set_bbbtree.remove_least/3", (pred({A, B}::out) is nondet :-
        set_bbbtree.remove_least(A, set_bbbtree.list_to_set([1, 2, 3]), B)), !IO),
    show("set_bbbtree.remove_largest/3", (pred({A, B}::out) is nondet :-
        set_bbbtree.remove_largest(A, set_bbbtree.list_to_set([1, 2, 3]), B)), !IO),
    show("set_bbbtree.equal/2", (pred({}::out) is nondet :-
        set_bbbtree.equal(set_bbbtree.list_to_set([1, 2, 3]), set_bbbtree.list_to_set([2, 3, 4]))),
            !IO),
    show("set_bbbtree.subset/2", (pred({}::out) is nondet :-
        set_bbbtree.subset(set_bbbtree.list_to_set([1, 2, 3]), set_bbbtree.list_to_set([2, 3, 4]))),
            !IO),
    show("set_bbbtree.superset/2", (pred({}::out) is nondet :-
        set_bbbtree.superset(set_bbbtree.list_to_set([1, 2, 3]),
            set_bbbtree.list_to_set([2, 3, 4]))), !IO),
    show("set_bbbtree.union/2=", (pred(A::out) is nondet :-
        A : set_bbbtree.set_bbbtree(int) = set_bbbtree.union(set_bbbtree.list_to_set([1, 2, 3]),
            set_bbbtree.list_to_set([2, 3, 4]))), !IO),
    show("set_bbbtree.union/3", (pred(A::out) is nondet :-
        set_bbbtree.union(set_bbbtree.list_to_set([1, 2, 3]), set_bbbtree.list_to_set([2, 3, 4]),
            A)), !IO),
    show("set_bbbtree.union_list/1=", (pred(A::out) is nondet :-
        A : set_bbbtree.set_bbbtree(int) =
            set_bbbtree.union_list([set_bbbtree.list_to_set([1, 2, 3]),
            set_bbbtree.list_to_set([2, 3, 4]), set_bbbtree.list_to_set([1, 3, 4])])), !IO),
    show("set_bbbtree.power_union/1=", (pred(A::out) is nondet :-
        A : set_bbbtree.set_bbbtree(int) =
            set_bbbtree.power_union(set_bbbtree.list_to_set([set_bbbtree.list_to_set([1, 2, 3]),
            set_bbbtree.list_to_set([2, 3, 4]), set_bbbtree.list_to_set([1, 3, 4])]))), !IO),
    show("set_bbbtree.power_union/2", (pred(A::out) is nondet :-
        set_bbbtree.power_union(set_bbbtree.list_to_set([set_bbbtree.list_to_set([1, 2, 3]),
            set_bbbtree.list_to_set([2, 3, 4]), set_bbbtree.list_to_set([1, 3, 4])]), A)), !IO),
    show("set_bbbtree.intersect/2=", (pred(A::out) is nondet :-
        A : set_bbbtree.set_bbbtree(int) = set_bbbtree.intersect(set_bbbtree.list_to_set([1, 2, 3]),
            set_bbbtree.list_to_set([2, 3, 4]))), !IO),
    show("set_bbbtree.intersect/3", (pred(A::out) is nondet :-
        set_bbbtree.intersect(set_bbbtree.list_to_set([1, 2, 3]),
            set_bbbtree.list_to_set([2, 3, 4]), A)), !IO),
    show("set_bbbtree.intersect_list/1=", (pred(A::out) is nondet :-
        A : set_bbbtree.set_bbbtree(int) =
            set_bbbtree.intersect_list([set_bbbtree.list_to_set([1, 2, 3]),
            set_bbbtree.list_to_set([2, 3, 4]), set_bbbtree.list_to_set([1, 3, 4])])), !IO),
    show("set_bbbtree.power_intersect/1=", (pred(A::out) is nondet :-
        A : set_bbbtree.set_bbbtree(int) =
            set_bbbtree.power_intersect(set_bbbtree.list_to_set([set_bbbtree.list_to_set([1, 2, 3]),
            set_bbbtree.list_to_set([2, 3, 4]), set_bbbtree.list_to_set([1, 3, 4])]))), !IO),
    show("set_bbbtree.power_intersect/2", (pred(A::out) is nondet :-
        set_bbbtree.power_intersect(set_bbbtree.list_to_set([set_bbbtree.list_to_set([1, 2, 3]),
            set_bbbtree.list_to_set([2, 3, 4]), set_bbbtree.list_to_set([1, 3, 4])]), A)), !IO),
    show("set_bbbtree.difference/2=", (pred(A::out) is nondet :-
        A : set_bbbtree.set_bbbtree(int) =
            set_bbbtree.difference(set_bbbtree.list_to_set([1, 2, 3]),
            set_bbbtree.list_to_set([2, 3, 4]))), !IO),
    show("set_bbbtree.difference/3", (pred(A::out) is nondet :-
        set_bbbtree.difference(set_bbbtree.list_to_set([1, 2, 3]),
            set_bbbtree.list_to_set([2, 3, 4]), A)), !IO),
    show("set_bbbtree.list_to_set/1=", (pred(A::out) is nondet :-
        A : set_bbbtree.set_bbbtree(int) = set_bbbtree.list_to_set([1, 2, 3])), !IO),
    show("set_bbbtree.list_to_set/2", (pred(A::out) is nondet :-
        set_bbbtree.list_to_set([1, 2, 3], A)), !IO),
    show("set_bbbtree.from_list/1=", (pred(A::out) is nondet :-
        A : set_bbbtree.set_bbbtree(int) = set_bbbtree.from_list([1, 2, 3])), !IO),
    show("set_bbbtree.sorted_list_to_set/1=", (pred(A::out) is nondet :-
        A : set_bbbtree.set_bbbtree(int) = set_bbbtree.sorted_list_to_set([1, 2, 3])), !IO),
    show("set_bbbtree.sorted_list_to_set/2", (pred(A::out) is nondet :-
        set_bbbtree.sorted_list_to_set([1, 2, 3], A)), !IO),
    show("set_bbbtree.sorted_list_to_set_len/3", (pred(A::out) is nondet :-
        set_bbbtree.sorted_list_to_set_len([1, 2, 3], A, 1)), !IO),
    show("set_bbbtree.rev_sorted_list_to_set/1=", (pred(A::out) is nondet :-
        A : set_bbbtree.set_bbbtree(int) = set_bbbtree.rev_sorted_list_to_set([1, 2, 3])), !IO),
    show("set_bbbtree.rev_sorted_list_to_set/2", (pred(A::out) is nondet :-
        set_bbbtree.rev_sorted_list_to_set([1, 2, 3], A)), !IO),
    show("set_bbbtree.rev_sorted_list_to_set_len/3", (pred(A::out) is nondet :-
        set_bbbtree.rev_sorted_list_to_set_len([1, 2, 3], A, 1)), !IO),
    show("set_bbbtree.from_sorted_list/1=", (pred(A::out) is nondet :-
        A : set_bbbtree.set_bbbtree(int) = set_bbbtree.from_sorted_list([1, 2, 3])), !IO),
    show("set_bbbtree.to_sorted_list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = set_bbbtree.to_sorted_list(set_bbbtree.list_to_set([1, 2, 3]))), !IO),
    show("set_bbbtree.to_sorted_list/2", (pred(A::out) is nondet :-
        set_bbbtree.to_sorted_list(set_bbbtree.list_to_set([1, 2, 3]), A)), !IO),
    show("set_bbbtree.count/1=", (pred(A::out) is nondet :-
        A : int = set_bbbtree.count(set_bbbtree.list_to_set([1, 2, 3]))), !IO),
    show("set_bbbtree.count/2", (pred(A::out) is nondet :-
        set_bbbtree.count(set_bbbtree.list_to_set([1, 2, 3]), A)), !IO),
    show("set_bbbtree.all_true/2", (pred({}::out) is nondet :-
        set_bbbtree.all_true((pred(X1::in) is semidet :- int.odd(X1)),
            set_bbbtree.list_to_set([1, 2, 3]))), !IO),
    show("set_bbbtree.filter/3", (pred(A::out) is nondet :-
        set_bbbtree.filter((pred(X1::in) is semidet :- int.odd(X1)),
            set_bbbtree.list_to_set([1, 2, 3]), A)), !IO),
    show("set_bbbtree.filter/4", (pred({A, B}::out) is nondet :-
        set_bbbtree.filter((pred(X1::in) is semidet :- int.odd(X1)),
            set_bbbtree.list_to_set([1, 2, 3]), A, B)), !IO),
    show("set_bbbtree.filter_map/2=", (pred(A::out) is nondet :-
        A : set_bbbtree.set_bbbtree(int) = set_bbbtree.filter_map((func(X1) = X1 + 1 is semidet :-
            int.odd(X1)), set_bbbtree.list_to_set([1, 2, 3]))), !IO),
    show("set_bbbtree.map/2=", (pred(A::out) is nondet :-
        A : set_bbbtree.set_bbbtree(int) = set_bbbtree.map((func(X1) = X1 + 1),
            set_bbbtree.list_to_set([1, 2, 3]))), !IO),
    show("set_bbbtree.fold/3=", (pred(A::out) is nondet :-
        A : int = set_bbbtree.fold((func(X1, X2) = 2 * X2 + X1), set_bbbtree.list_to_set([1, 2, 3]),
            1)), !IO),
    show("set_bbbtree.fold/4", (pred(A::out) is nondet :-
        set_bbbtree.fold((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            set_bbbtree.list_to_set([1, 2, 3]), 1, A)), !IO),
    show("set_bbbtree.fold2/6", (pred({A, B}::out) is nondet :-
        set_bbbtree.fold2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out) is det),
            set_bbbtree.list_to_set([1, 2, 3]), 1, A, 2, B)), !IO),
    show("set_bbbtree.fold3/8", (pred({A, B, C}::out) is nondet :-
        set_bbbtree.fold3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), set_bbbtree.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C)), !IO),
    show("set_bbbtree.fold4/10", (pred({A, B, C, D}::out) is nondet :-
        set_bbbtree.fold4((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det), set_bbbtree.list_to_set([1, 2, 3]),
            1, A, 2, B, 3, C, 4, D)), !IO),
    show("set_bbbtree.fold5/12", (pred({A, B, C, D, E}::out) is nondet :-
        set_bbbtree.fold5((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            set_bbbtree.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C, 4, D, 5, E)), !IO),
    show("set_bbbtree.fold6/14", (pred({A, B, C, D, E, F}::out) is nondet :-
        set_bbbtree.fold6((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out, X12::in,
            2 * X12 + X1::out) is det), set_bbbtree.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C, 4, D,
            5, E, 6, F)), !IO).

:- pred set_unordlist_calls(io.io::di, io.io::uo) is cc_multi.

set_unordlist_calls(!IO) :-
    show("set_unordlist.init/0=", (pred(A::out) is nondet :-
        A : set_unordlist.set_unordlist(int) = set_unordlist.init), !IO),
    show("set_unordlist.init/1", (pred(A::out) is nondet :-
        set_unordlist.init(A : set_unordlist.set_unordlist(int))), !IO),
    show("set_unordlist.singleton_set/2", (pred(A::out) is nondet :-
        set_unordlist.singleton_set(1, A)), !IO),
    show("set_unordlist.make_singleton_set/1=", (pred(A::out) is nondet :-
        A : set_unordlist.set_unordlist(int) = set_unordlist.make_singleton_set(1)), !IO),
    show("set_unordlist.empty/1", (pred({}::out) is nondet :-
        set_unordlist.empty(set_unordlist.list_to_set([1, 2, 3]))), !IO),
    show("set_unordlist.is_empty/1", (pred({}::out) is nondet :-
        set_unordlist.is_empty(set_unordlist.list_to_set([1, 2, 3]))), !IO),
    show("set_unordlist.non_empty/1", (pred({}::out) is nondet :-
        set_unordlist.non_empty(set_unordlist.list_to_set([1, 2, 3]))), !IO),
    show("set_unordlist.is_non_empty/1", (pred({}::out) is nondet :-
        set_unordlist.is_non_empty(set_unordlist.list_to_set([1, 2, 3]))), !IO),
    show("set_unordlist.is_singleton/2", (pred(A::out) is nondet :-
        set_unordlist.is_singleton(set_unordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_unordlist.member/2", (pred({}::out) is nondet :-
        set_unordlist.member(1, set_unordlist.list_to_set([1, 2, 3]))), !IO),
    show("set_unordlist.is_member/3", (pred(A::out) is nondet :-
        set_unordlist.is_member(1, set_unordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_unordlist.contains/2", (pred({}::out) is nondet :-
        set_unordlist.contains(set_unordlist.list_to_set([1, 2, 3]), 1)), !IO),
    show("set_unordlist.insert/2=", (pred(A::out) is nondet :-
        A : set_unordlist.set_unordlist(int) =
            set_unordlist.insert(set_unordlist.list_to_set([1, 2, 3]), 11)), !IO),
    show("set_unordlist.insert/3", (pred(A::out) is nondet :-
        set_unordlist.insert(11, set_unordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_unordlist.insert_new/3", (pred(A::out) is nondet :-
        set_unordlist.insert_new(11, set_unordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_unordlist.insert_list/2=", (pred(A::out) is nondet :-
        A : set_unordlist.set_unordlist(int) =
            set_unordlist.insert_list(set_unordlist.list_to_set([1, 2, 3]), [1, 2, 3])), !IO),
    show("set_unordlist.insert_list/3", (pred(A::out) is nondet :-
        set_unordlist.insert_list([1, 2, 3], set_unordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_unordlist.delete/2=", (pred(A::out) is nondet :-
        A : set_unordlist.set_unordlist(int) =
            set_unordlist.delete(set_unordlist.list_to_set([1, 2, 3]), 1)), !IO),
    show("set_unordlist.delete/3", (pred(A::out) is nondet :-
        set_unordlist.delete(1, set_unordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_unordlist.delete_list/2=", (pred(A::out) is nondet :-
        A : set_unordlist.set_unordlist(int) =
            set_unordlist.delete_list(set_unordlist.list_to_set([1, 2, 3]), [1, 2, 3])), !IO),
    show("set_unordlist.delete_list/3", (pred(A::out) is nondet :-
        set_unordlist.delete_list([1, 2, 3], set_unordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_unordlist.remove/3", (pred(A::out) is nondet :-
        set_unordlist.remove(1, set_unordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_unordlist.det_remove/3", (pred(A::out) is nondet :-
        set_unordlist.det_remove(1, set_unordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_unordlist.remove_list/3", (pred(A::out) is nondet :-
        set_unordlist.remove_list([1, 2, 3], set_unordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_unordlist.det_remove_list/3", (pred(A::out) is nondet :-
        set_unordlist.det_remove_list([1, 2, 3], set_unordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_unordlist.remove_least/3", (pred({A, B}::out) is nondet :-
        set_unordlist.remove_least(A, set_unordlist.list_to_set([1, 2, 3]), B)), !IO),
    show("set_unordlist.equal/2", (pred({}::out) is nondet :-
        set_unordlist.equal(set_unordlist.list_to_set([1, 2, 3]),
            set_unordlist.list_to_set([2, 3, 4]))), !IO),
    show("set_unordlist.subset/2", (pred({}::out) is nondet :-
        set_unordlist.subset(set_unordlist.list_to_set([1, 2, 3]),
            set_unordlist.list_to_set([2, 3, 4]))), !IO),
    show("set_unordlist.superset/2", (pred({}::out) is nondet :-
        set_unordlist.superset(set_unordlist.list_to_set([1, 2, 3]),
            set_unordlist.list_to_set([2, 3, 4]))), !IO),
    show("set_unordlist.union/2=", (pred(A::out) is nondet :-
        A : set_unordlist.set_unordlist(int) =
            set_unordlist.union(set_unordlist.list_to_set([1, 2, 3]),
            set_unordlist.list_to_set([2, 3, 4]))), !IO),
    show("set_unordlist.union/3", (pred(A::out) is nondet :-
        set_unordlist.union(set_unordlist.list_to_set([1, 2, 3]),
            set_unordlist.list_to_set([2, 3, 4]), A)), !IO),
    show("set_unordlist.union_list/1=", (pred(A::out) is nondet :-
        A : set_unordlist.set_unordlist(int) =
            set_unordlist.union_list([set_unordlist.list_to_set([1, 2, 3]),
            set_unordlist.list_to_set([2, 3, 4]), set_unordlist.list_to_set([1, 3, 4])])), !IO),
    show("set_unordlist.power_union/1=", (pred(A::out) is nondet :-
        A : set_unordlist.set_unordlist(int) =
            set_unordlist.power_union(set_unordlist.list_to_set([set_unordlist.list_to_set([1, 2,
            3]), set_unordlist.list_to_set([2, 3, 4]), set_unordlist.list_to_set([1, 3, 4])]))),
            !IO),
    show("set_unordlist.power_union/2", (pred(A::out) is nondet :-
        set_unordlist.power_union(set_unordlist.list_to_set([set_unordlist.list_to_set([1, 2, 3]),
            set_unordlist.list_to_set([2, 3, 4]), set_unordlist.list_to_set([1, 3, 4])]), A)), !IO),
    show("set_unordlist.intersect/2=", (pred(A::out) is nondet :-
        A : set_unordlist.set_unordlist(int) =
            set_unordlist.intersect(set_unordlist.list_to_set([1, 2, 3]),
            set_unordlist.list_to_set([2, 3, 4]))), !IO),
    show("set_unordlist.intersect/3", (pred(A::out) is nondet :-
        set_unordlist.intersect(set_unordlist.list_to_set([1, 2, 3]),
            set_unordlist.list_to_set([2, 3, 4]), A)), !IO),
    show("set_unordlist.intersect_list/1=", (pred(A::out) is nondet :-
        A : set_unordlist.set_unordlist(int) =
            set_unordlist.intersect_list([set_unordlist.list_to_set([1, 2, 3]),
            set_unordlist.list_to_set([2, 3, 4]), set_unordlist.list_to_set([1, 3, 4])])), !IO),
    show("set_unordlist.power_intersect/1=", (pred(A::out) is nondet :-
        A : set_unordlist.set_unordlist(int) =
            set_unordlist.power_intersect(set_unordlist.list_to_set([set_unordlist.list_to_set([1,
            2, 3]), set_unordlist.list_to_set([2, 3, 4]), set_unordlist.list_to_set([1, 3, 4])]))),
            !IO),
    show("set_unordlist.power_intersect/2", (pred(A::out) is nondet :-
        set_unordlist.power_intersect(set_unordlist.list_to_set([set_unordlist.list_to_set([1, 2,
            3]), set_unordlist.list_to_set([2, 3, 4]), set_unordlist.list_to_set([1, 3, 4])]), A)),
            !IO),
    show("set_unordlist.difference/2=", (pred(A::out) is nondet :-
        A : set_unordlist.set_unordlist(int) =
            set_unordlist.difference(set_unordlist.list_to_set([1, 2, 3]),
            set_unordlist.list_to_set([2, 3, 4]))), !IO),
    show("set_unordlist.difference/3", (pred(A::out) is nondet :-
        set_unordlist.difference(set_unordlist.list_to_set([1, 2, 3]),
            set_unordlist.list_to_set([2, 3, 4]), A)), !IO),
    show("set_unordlist.divide/4", (pred({A, B}::out) is nondet :-
        set_unordlist.divide((pred(X1::in) is semidet :- int.odd(X1)),
            set_unordlist.list_to_set([1, 2, 3]), A, B)), !IO),
    show("set_unordlist.list_to_set/1=", (pred(A::out) is nondet :-
        A : set_unordlist.set_unordlist(int) = set_unordlist.list_to_set([1, 2, 3])), !IO),
    show("set_unordlist.list_to_set/2", (pred(A::out) is nondet :-
        set_unordlist.list_to_set([1, 2, 3], A)), !IO),
    show("set_unordlist.from_list/1=", (pred(A::out) is nondet :-
        A : set_unordlist.set_unordlist(int) = set_unordlist.from_list([1, 2, 3])), !IO),
    show("set_unordlist.sorted_list_to_set/1=", (pred(A::out) is nondet :-
        A : set_unordlist.set_unordlist(int) = set_unordlist.sorted_list_to_set([1, 2, 3])), !IO),
    show("set_unordlist.sorted_list_to_set/2", (pred(A::out) is nondet :-
        set_unordlist.sorted_list_to_set([1, 2, 3], A)), !IO),
    show("set_unordlist.from_sorted_list/1=", (pred(A::out) is nondet :-
        A : set_unordlist.set_unordlist(int) = set_unordlist.from_sorted_list([1, 2, 3])), !IO),
    show("set_unordlist.rev_sorted_list_to_set/1=", (pred(A::out) is nondet :-
        A : set_unordlist.set_unordlist(int) = set_unordlist.rev_sorted_list_to_set([1, 2, 3])),
            !IO),
    show("set_unordlist.rev_sorted_list_to_set/2", (pred(A::out) is nondet :-
        set_unordlist.rev_sorted_list_to_set([1, 2, 3], A)), !IO),
    show("set_unordlist.to_sorted_list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = set_unordlist.to_sorted_list(set_unordlist.list_to_set([1, 2, 3]))),
            !IO),
    show("set_unordlist.to_sorted_list/2", (pred(A::out) is nondet :-
        set_unordlist.to_sorted_list(set_unordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_unordlist.count/1=", (pred(A::out) is nondet :-
        A : int = set_unordlist.count(set_unordlist.list_to_set([1, 2, 3]))), !IO),
    show("set_unordlist.count/2", (pred(A::out) is nondet :-
        set_unordlist.count(set_unordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_unordlist.all_true/2", (pred({}::out) is nondet :-
        set_unordlist.all_true((pred(X1::in) is semidet :- int.odd(X1)),
            set_unordlist.list_to_set([1, 2, 3]))), !IO),
    show("set_unordlist.filter/3", (pred(A::out) is nondet :-
        set_unordlist.filter((pred(X1::in) is semidet :- int.odd(X1)),
            set_unordlist.list_to_set([1, 2, 3]), A)), !IO),
    show("set_unordlist.filter/4", (pred({A, B}::out) is nondet :-
        set_unordlist.filter((pred(X1::in) is semidet :- int.odd(X1)),
            set_unordlist.list_to_set([1, 2, 3]), A, B)), !IO),
    show("set_unordlist.filter_map/2=", (pred(A::out) is nondet :-
        A : set_unordlist.set_unordlist(int) =
            set_unordlist.filter_map((func(X1) = X1 + 1 is semidet :- int.odd(X1)),
            set_unordlist.list_to_set([1, 2, 3]))), !IO),
    show("set_unordlist.map/2=", (pred(A::out) is nondet :-
        A : set_unordlist.set_unordlist(int) = set_unordlist.map((func(X1) = X1 + 1),
            set_unordlist.list_to_set([1, 2, 3]))), !IO),
    show("set_unordlist.fold/3=", (pred(A::out) is nondet :-
        A : int = set_unordlist.fold((func(X1, X2) = 2 * X2 + X1),
            set_unordlist.list_to_set([1, 2, 3]), 1)), !IO),
    show("set_unordlist.fold/4", (pred(A::out) is nondet :-
        set_unordlist.fold((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            set_unordlist.list_to_set([1, 2, 3]), 1, A)), !IO),
    show("set_unordlist.fold2/6", (pred({A, B}::out) is nondet :-
        set_unordlist.fold2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out)
            is det), set_unordlist.list_to_set([1, 2, 3]), 1, A, 2, B)), !IO),
    show("set_unordlist.fold3/8", (pred({A, B, C}::out) is nondet :-
        set_unordlist.fold3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out,
            X6::in, 2 * X6 + X1::out) is det), set_unordlist.list_to_set([1, 2, 3]), 1, A, 2, B, 3,
            C)), !IO),
    show("set_unordlist.fold4/10", (pred({A, B, C, D}::out) is nondet :-
        set_unordlist.fold4((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out,
            X6::in, 2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det),
            set_unordlist.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C, 4, D)), !IO),
    show("set_unordlist.fold5/12", (pred({A, B, C, D, E}::out) is nondet :-
        set_unordlist.fold5((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out,
            X6::in, 2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            set_unordlist.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C, 4, D, 5, E)), !IO),
    show("set_unordlist.fold6/14", (pred({A, B, C, D, E, F}::out) is nondet :-
        set_unordlist.fold6((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out,
            X6::in, 2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out, X12::in,
            2 * X12 + X1::out) is det), set_unordlist.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C, 4,
            D, 5, E, 6, F)), !IO).

:- pred sparse_bitset_calls(io.io::di, io.io::uo) is cc_multi.

sparse_bitset_calls(!IO) :-
    show("sparse_bitset.init/0=", (pred(A::out) is nondet :-
        A : sparse_bitset.sparse_bitset(int) = sparse_bitset.init), !IO),
    show("sparse_bitset.init/1", (pred(A::out) is nondet :-
        sparse_bitset.init(A : sparse_bitset.sparse_bitset(int))), !IO),
    show("sparse_bitset.singleton_set/2", (pred(A::out) is nondet :-
        sparse_bitset.singleton_set(A, 1)), !IO),
    show("sparse_bitset.make_singleton_set/1=", (pred(A::out) is nondet :-
        A : sparse_bitset.sparse_bitset(int) = sparse_bitset.make_singleton_set(1)), !IO),
    show("sparse_bitset.empty/1", (pred({}::out) is nondet :-
        sparse_bitset.empty(sparse_bitset.list_to_set([1, 2, 3]))), !IO),
    show("sparse_bitset.is_empty/1", (pred({}::out) is nondet :-
        sparse_bitset.is_empty(sparse_bitset.list_to_set([1, 2, 3]))), !IO),
    show("sparse_bitset.is_non_empty/1", (pred({}::out) is nondet :-
        sparse_bitset.is_non_empty(sparse_bitset.list_to_set([1, 2, 3]))), !IO),
    show("sparse_bitset.is_singleton/2", (pred(A::out) is nondet :-
        sparse_bitset.is_singleton(sparse_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("sparse_bitset.member/2", (pred({}::out) is nondet :-
        sparse_bitset.member(1, sparse_bitset.list_to_set([1, 2, 3]))), !IO),
    show("sparse_bitset.contains/2", (pred({}::out) is nondet :-
        sparse_bitset.contains(sparse_bitset.list_to_set([1, 2, 3]), 1)), !IO),
    show("sparse_bitset.insert/2=", (pred(A::out) is nondet :-
        A : sparse_bitset.sparse_bitset(int) =
            sparse_bitset.insert(sparse_bitset.list_to_set([1, 2, 3]), 11)), !IO),
    show("sparse_bitset.insert/3", (pred(A::out) is nondet :-
        sparse_bitset.insert(11, sparse_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("sparse_bitset.insert_new/3", (pred(A::out) is nondet :-
        sparse_bitset.insert_new(11, sparse_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("sparse_bitset.insert_list/2=", (pred(A::out) is nondet :-
        A : sparse_bitset.sparse_bitset(int) =
            sparse_bitset.insert_list(sparse_bitset.list_to_set([1, 2, 3]), [1, 2, 3])), !IO),
    show("sparse_bitset.insert_list/3", (pred(A::out) is nondet :-
        sparse_bitset.insert_list([1, 2, 3], sparse_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("sparse_bitset.delete/2=", (pred(A::out) is nondet :-
        A : sparse_bitset.sparse_bitset(int) =
            sparse_bitset.delete(sparse_bitset.list_to_set([1, 2, 3]), 1)), !IO),
    show("sparse_bitset.delete/3", (pred(A::out) is nondet :-
        sparse_bitset.delete(1, sparse_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("sparse_bitset.delete_list/2=", (pred(A::out) is nondet :-
        A : sparse_bitset.sparse_bitset(int) =
            sparse_bitset.delete_list(sparse_bitset.list_to_set([1, 2, 3]), [1, 2, 3])), !IO),
    show("sparse_bitset.delete_list/3", (pred(A::out) is nondet :-
        sparse_bitset.delete_list([1, 2, 3], sparse_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("sparse_bitset.remove/3", (pred(A::out) is nondet :-
        sparse_bitset.remove(1, sparse_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("sparse_bitset.remove_list/3", (pred(A::out) is nondet :-
        sparse_bitset.remove_list([1, 2, 3], sparse_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("sparse_bitset.remove_leq/2=", (pred(A::out) is nondet :-
        A : sparse_bitset.sparse_bitset(int) =
            sparse_bitset.remove_leq(sparse_bitset.list_to_set([1, 2, 3]), 1)), !IO),
    show("sparse_bitset.remove_leq/3", (pred(A::out) is nondet :-
        sparse_bitset.remove_leq(1, sparse_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("sparse_bitset.remove_gt/2=", (pred(A::out) is nondet :-
        A : sparse_bitset.sparse_bitset(int) =
            sparse_bitset.remove_gt(sparse_bitset.list_to_set([1, 2, 3]), 1)), !IO),
    show("sparse_bitset.remove_gt/3", (pred(A::out) is nondet :-
        sparse_bitset.remove_gt(1, sparse_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("sparse_bitset.remove_least/3", (pred({A, B}::out) is nondet :-
        sparse_bitset.remove_least(A, sparse_bitset.list_to_set([1, 2, 3]), B)), !IO),
    show("sparse_bitset.equal/2", (pred({}::out) is nondet :-
        sparse_bitset.equal(sparse_bitset.list_to_set([1, 2, 3]),
            sparse_bitset.list_to_set([2, 3, 4]))), !IO),
    show("sparse_bitset.subset/2", (pred({}::out) is nondet :-
        sparse_bitset.subset(sparse_bitset.list_to_set([1, 2, 3]),
            sparse_bitset.list_to_set([2, 3, 4]))), !IO),
    show("sparse_bitset.superset/2", (pred({}::out) is nondet :-
        sparse_bitset.superset(sparse_bitset.list_to_set([1, 2, 3]),
            sparse_bitset.list_to_set([2, 3, 4]))), !IO),
    show("sparse_bitset.union/2=", (pred(A::out) is nondet :-
        A : sparse_bitset.sparse_bitset(int) =
            sparse_bitset.union(sparse_bitset.list_to_set([1, 2, 3]),
            sparse_bitset.list_to_set([2, 3, 4]))), !IO),
    show("sparse_bitset.union/3", (pred(A::out) is nondet :-
        sparse_bitset.union(sparse_bitset.list_to_set([1, 2, 3]),
            sparse_bitset.list_to_set([2, 3, 4]), A)), !IO),
    show("sparse_bitset.union_list/1=", (pred(A::out) is nondet :-
        A : sparse_bitset.sparse_bitset(int) =
            sparse_bitset.union_list([sparse_bitset.list_to_set([1, 2, 3]),
            sparse_bitset.list_to_set([2, 3, 4]), sparse_bitset.list_to_set([1, 3, 4])])), !IO),
    show("sparse_bitset.union_list/2", (pred(A::out) is nondet :-
        sparse_bitset.union_list([sparse_bitset.list_to_set([1, 2, 3]),
            sparse_bitset.list_to_set([2, 3, 4]), sparse_bitset.list_to_set([1, 3, 4])], A)), !IO),
    show("sparse_bitset.intersect/2=", (pred(A::out) is nondet :-
        A : sparse_bitset.sparse_bitset(int) =
            sparse_bitset.intersect(sparse_bitset.list_to_set([1, 2, 3]),
            sparse_bitset.list_to_set([2, 3, 4]))), !IO),
    show("sparse_bitset.intersect/3", (pred(A::out) is nondet :-
        sparse_bitset.intersect(sparse_bitset.list_to_set([1, 2, 3]),
            sparse_bitset.list_to_set([2, 3, 4]), A)), !IO),
    show("sparse_bitset.intersect_list/1=", (pred(A::out) is nondet :-
        A : sparse_bitset.sparse_bitset(int) =
            sparse_bitset.intersect_list([sparse_bitset.list_to_set([1, 2, 3]),
            sparse_bitset.list_to_set([2, 3, 4]), sparse_bitset.list_to_set([1, 3, 4])])), !IO),
    show("sparse_bitset.intersect_list/2", (pred(A::out) is nondet :-
        sparse_bitset.intersect_list([sparse_bitset.list_to_set([1, 2, 3]),
            sparse_bitset.list_to_set([2, 3, 4]), sparse_bitset.list_to_set([1, 3, 4])], A)), !IO),
    show("sparse_bitset.difference/2=", (pred(A::out) is nondet :-
        A : sparse_bitset.sparse_bitset(int) =
            sparse_bitset.difference(sparse_bitset.list_to_set([1, 2, 3]),
            sparse_bitset.list_to_set([2, 3, 4]))), !IO),
    show("sparse_bitset.difference/3", (pred(A::out) is nondet :-
        sparse_bitset.difference(sparse_bitset.list_to_set([1, 2, 3]),
            sparse_bitset.list_to_set([2, 3, 4]), A)), !IO),
    show("sparse_bitset.divide/4", (pred({A, B}::out) is nondet :-
        sparse_bitset.divide((pred(X1::in) is semidet :- int.odd(X1)),
            sparse_bitset.list_to_set([1, 2, 3]), A, B)), !IO),
    show("sparse_bitset.divide_by_set/4", (pred({A, B}::out) is nondet :-
        sparse_bitset.divide_by_set(sparse_bitset.list_to_set([1, 2, 3]),
            sparse_bitset.list_to_set([2, 3, 4]), A, B)), !IO),
    show("sparse_bitset.list_to_set/1=", (pred(A::out) is nondet :-
        A : sparse_bitset.sparse_bitset(int) = sparse_bitset.list_to_set([1, 2, 3])), !IO),
    show("sparse_bitset.list_to_set/2", (pred(A::out) is nondet :-
        sparse_bitset.list_to_set([1, 2, 3], A)), !IO),
    show("sparse_bitset.sorted_list_to_set/1=", (pred(A::out) is nondet :-
        A : sparse_bitset.sparse_bitset(int) = sparse_bitset.sorted_list_to_set([1, 2, 3])), !IO),
    show("sparse_bitset.sorted_list_to_set/2", (pred(A::out) is nondet :-
        sparse_bitset.sorted_list_to_set([1, 2, 3], A)), !IO),
    show("sparse_bitset.to_sorted_list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = sparse_bitset.to_sorted_list(sparse_bitset.list_to_set([1, 2, 3]))),
            !IO),
    show("sparse_bitset.to_sorted_list/2", (pred(A::out) is nondet :-
        sparse_bitset.to_sorted_list(sparse_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("sparse_bitset.from_set/1=", (pred(A::out) is nondet :-
        A : sparse_bitset.sparse_bitset(int) = sparse_bitset.from_set(set.list_to_set([1, 2, 3]))),
            !IO),
    show("sparse_bitset.to_set/1=", (pred(A::out) is nondet :-
        A : set.set(int) = sparse_bitset.to_set(sparse_bitset.list_to_set([1, 2, 3]))), !IO),
    show("sparse_bitset.count/1=", (pred(A::out) is nondet :-
        A : int = sparse_bitset.count(sparse_bitset.list_to_set([1, 2, 3]))), !IO),
    show("sparse_bitset.all_true/2", (pred({}::out) is nondet :-
        sparse_bitset.all_true((pred(X1::in) is semidet :- int.odd(X1)),
            sparse_bitset.list_to_set([1, 2, 3]))), !IO),
    show("sparse_bitset.filter/2=", (pred(A::out) is nondet :-
        A : sparse_bitset.sparse_bitset(int) =
            sparse_bitset.filter((pred(X1::in) is semidet :- int.odd(X1)),
            sparse_bitset.list_to_set([1, 2, 3]))), !IO),
    show("sparse_bitset.filter/4", (pred({A, B}::out) is nondet :-
        sparse_bitset.filter((pred(X1::in) is semidet :- int.odd(X1)),
            sparse_bitset.list_to_set([1, 2, 3]), A, B)), !IO),
    show("sparse_bitset.foldl/3=", (pred(A::out) is nondet :-
        A : int = sparse_bitset.foldl((func(X1, X2) = 2 * X2 + X1),
            sparse_bitset.list_to_set([1, 2, 3]), 1)), !IO),
    show("sparse_bitset.foldl/4", (pred(A::out) is nondet :-
        sparse_bitset.foldl((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            sparse_bitset.list_to_set([1, 2, 3]), 1, A)), !IO),
    show("sparse_bitset.foldl2/6", (pred({A, B}::out) is nondet :-
        sparse_bitset.foldl2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out)
            is det), sparse_bitset.list_to_set([1, 2, 3]), 1, A, 2, B)), !IO),
    show("sparse_bitset.foldr/3=", (pred(A::out) is nondet :-
        A : int = sparse_bitset.foldr((func(X1, X2) = 2 * X2 + X1),
            sparse_bitset.list_to_set([1, 2, 3]), 1)), !IO),
    show("sparse_bitset.foldr/4", (pred(A::out) is nondet :-
        sparse_bitset.foldr((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            sparse_bitset.list_to_set([1, 2, 3]), 1, A)), !IO),
    show("sparse_bitset.foldr2/6", (pred({A, B}::out) is nondet :-
        sparse_bitset.foldr2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out)
            is det), sparse_bitset.list_to_set([1, 2, 3]), 1, A, 2, B)), !IO).

:- pred fat_sparse_bitset_calls(io.io::di, io.io::uo) is cc_multi.

fat_sparse_bitset_calls(!IO) :-
    show("fat_sparse_bitset.init/0=", (pred(A::out) is nondet :-
        A : fat_sparse_bitset.fat_sparse_bitset(int) = fat_sparse_bitset.init), !IO),
    show("fat_sparse_bitset.init/1", (pred(A::out) is nondet :-
        fat_sparse_bitset.init(A : fat_sparse_bitset.fat_sparse_bitset(int))), !IO),
    show("fat_sparse_bitset.singleton_set/2", (pred(A::out) is nondet :-
        fat_sparse_bitset.singleton_set(A, 1)), !IO),
    show("fat_sparse_bitset.make_singleton_set/1=", (pred(A::out) is nondet :-
        A : fat_sparse_bitset.fat_sparse_bitset(int) = fat_sparse_bitset.make_singleton_set(1)),
            !IO),
    show("fat_sparse_bitset.empty/1", (pred({}::out) is nondet :-
        fat_sparse_bitset.empty(fat_sparse_bitset.list_to_set([1, 2, 3]))), !IO),
    show("fat_sparse_bitset.is_empty/1", (pred({}::out) is nondet :-
        fat_sparse_bitset.is_empty(fat_sparse_bitset.list_to_set([1, 2, 3]))), !IO),
    show("fat_sparse_bitset.is_non_empty/1", (pred({}::out) is nondet :-
        fat_sparse_bitset.is_non_empty(fat_sparse_bitset.list_to_set([1, 2, 3]))), !IO),
    show("fat_sparse_bitset.is_singleton/2", (pred(A::out) is nondet :-
        fat_sparse_bitset.is_singleton(fat_sparse_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("fat_sparse_bitset.member/2", (pred({}::out) is nondet :-
        fat_sparse_bitset.member(1, fat_sparse_bitset.list_to_set([1, 2, 3]))), !IO),
    show("fat_sparse_bitset.contains/2", (pred({}::out) is nondet :-
        fat_sparse_bitset.contains(fat_sparse_bitset.list_to_set([1, 2, 3]), 1)), !IO),
    show("fat_sparse_bitset.insert/2=", (pred(A::out) is nondet :-
        A : fat_sparse_bitset.fat_sparse_bitset(int) =
            fat_sparse_bitset.insert(fat_sparse_bitset.list_to_set([1, 2, 3]), 11)), !IO),
    show("fat_sparse_bitset.insert/3", (pred(A::out) is nondet :-
        fat_sparse_bitset.insert(11, fat_sparse_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("fat_sparse_bitset.insert_new/3", (pred(A::out) is nondet :-
        fat_sparse_bitset.insert_new(11, fat_sparse_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("fat_sparse_bitset.insert_list/2=", (pred(A::out) is nondet :-
        A : fat_sparse_bitset.fat_sparse_bitset(int) =
            fat_sparse_bitset.insert_list(fat_sparse_bitset.list_to_set([1, 2, 3]), [1, 2, 3])),
            !IO),
    show("fat_sparse_bitset.insert_list/3", (pred(A::out) is nondet :-
        fat_sparse_bitset.insert_list([1, 2, 3], fat_sparse_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("fat_sparse_bitset.delete/2=", (pred(A::out) is nondet :-
        A : fat_sparse_bitset.fat_sparse_bitset(int) =
            fat_sparse_bitset.delete(fat_sparse_bitset.list_to_set([1, 2, 3]), 1)), !IO),
    show("fat_sparse_bitset.delete/3", (pred(A::out) is nondet :-
        fat_sparse_bitset.delete(1, fat_sparse_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("fat_sparse_bitset.delete_list/2=", (pred(A::out) is nondet :-
        A : fat_sparse_bitset.fat_sparse_bitset(int) =
            fat_sparse_bitset.delete_list(fat_sparse_bitset.list_to_set([1, 2, 3]), [1, 2, 3])),
            !IO),
    show("fat_sparse_bitset.delete_list/3", (pred(A::out) is nondet :-
        fat_sparse_bitset.delete_list([1, 2, 3], fat_sparse_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("fat_sparse_bitset.remove/3", (pred(A::out) is nondet :-
        fat_sparse_bitset.remove(1, fat_sparse_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("fat_sparse_bitset.remove_list/3", (pred(A::out) is nondet :-
        fat_sparse_bitset.remove_list([1, 2, 3], fat_sparse_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("fat_sparse_bitset.remove_leq/2=", (pred(A::out) is nondet :-
        A : fat_sparse_bitset.fat_sparse_bitset(int) =
            fat_sparse_bitset.remove_leq(fat_sparse_bitset.list_to_set([1, 2, 3]), 1)), !IO),
    show("fat_sparse_bitset.remove_leq/3", (pred(A::out) is nondet :-
        fat_sparse_bitset.remove_leq(1, fat_sparse_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("fat_sparse_bitset.remove_gt/2=", (pred(A::out) is nondet :-
        A : fat_sparse_bitset.fat_sparse_bitset(int) =
            fat_sparse_bitset.remove_gt(fat_sparse_bitset.list_to_set([1, 2, 3]), 1)), !IO),
    show("fat_sparse_bitset.remove_gt/3", (pred(A::out) is nondet :-
        fat_sparse_bitset.remove_gt(1, fat_sparse_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("fat_sparse_bitset.remove_least/3", (pred({A, B}::out) is nondet :-
        fat_sparse_bitset.remove_least(A, fat_sparse_bitset.list_to_set([1, 2, 3]), B)), !IO),
    show("fat_sparse_bitset.equal/2", (pred({}::out) is nondet :-
        fat_sparse_bitset.equal(fat_sparse_bitset.list_to_set([1, 2, 3]),
            fat_sparse_bitset.list_to_set([2, 3, 4]))), !IO),
    show("fat_sparse_bitset.subset/2", (pred({}::out) is nondet :-
        fat_sparse_bitset.subset(fat_sparse_bitset.list_to_set([1, 2, 3]),
            fat_sparse_bitset.list_to_set([2, 3, 4]))), !IO),
    show("fat_sparse_bitset.superset/2", (pred({}::out) is nondet :-
        fat_sparse_bitset.superset(fat_sparse_bitset.list_to_set([1, 2, 3]),
            fat_sparse_bitset.list_to_set([2, 3, 4]))), !IO),
    show("fat_sparse_bitset.union/2=", (pred(A::out) is nondet :-
        A : fat_sparse_bitset.fat_sparse_bitset(int) =
            fat_sparse_bitset.union(fat_sparse_bitset.list_to_set([1, 2, 3]),
            fat_sparse_bitset.list_to_set([2, 3, 4]))), !IO),
    show("fat_sparse_bitset.union/3", (pred(A::out) is nondet :-
        fat_sparse_bitset.union(fat_sparse_bitset.list_to_set([1, 2, 3]),
            fat_sparse_bitset.list_to_set([2, 3, 4]), A)), !IO),
    show("fat_sparse_bitset.union_list/1=", (pred(A::out) is nondet :-
        A : fat_sparse_bitset.fat_sparse_bitset(int) =
            fat_sparse_bitset.union_list([fat_sparse_bitset.list_to_set([1, 2, 3]),
            fat_sparse_bitset.list_to_set([2, 3, 4]), fat_sparse_bitset.list_to_set([1, 3, 4])])),
            !IO),
    show("fat_sparse_bitset.union_list/2", (pred(A::out) is nondet :-
        fat_sparse_bitset.union_list([fat_sparse_bitset.list_to_set([1, 2, 3]),
            fat_sparse_bitset.list_to_set([2, 3, 4]), fat_sparse_bitset.list_to_set([1, 3, 4])],
            A)), !IO),
    show("fat_sparse_bitset.intersect/2=", (pred(A::out) is nondet :-
        A : fat_sparse_bitset.fat_sparse_bitset(int) =
            fat_sparse_bitset.intersect(fat_sparse_bitset.list_to_set([1, 2, 3]),
            fat_sparse_bitset.list_to_set([2, 3, 4]))), !IO),
    show("fat_sparse_bitset.intersect/3", (pred(A::out) is nondet :-
        fat_sparse_bitset.intersect(fat_sparse_bitset.list_to_set([1, 2, 3]),
            fat_sparse_bitset.list_to_set([2, 3, 4]), A)), !IO),
    show("fat_sparse_bitset.intersect_list/1=", (pred(A::out) is nondet :-
        A : fat_sparse_bitset.fat_sparse_bitset(int) =
            fat_sparse_bitset.intersect_list([fat_sparse_bitset.list_to_set([1, 2, 3]),
            fat_sparse_bitset.list_to_set([2, 3, 4]), fat_sparse_bitset.list_to_set([1, 3, 4])])),
            !IO),
    show("fat_sparse_bitset.intersect_list/2", (pred(A::out) is nondet :-
        fat_sparse_bitset.intersect_list([fat_sparse_bitset.list_to_set([1, 2, 3]),
            fat_sparse_bitset.list_to_set([2, 3, 4]), fat_sparse_bitset.list_to_set([1, 3, 4])],
            A)), !IO),
    show("fat_sparse_bitset.difference/2=", (pred(A::out) is nondet :-
        A : fat_sparse_bitset.fat_sparse_bitset(int) =
            fat_sparse_bitset.difference(fat_sparse_bitset.list_to_set([1, 2, 3]),
            fat_sparse_bitset.list_to_set([2, 3, 4]))), !IO),
    show("fat_sparse_bitset.difference/3", (pred(A::out) is nondet :-
        fat_sparse_bitset.difference(fat_sparse_bitset.list_to_set([1, 2, 3]),
            fat_sparse_bitset.list_to_set([2, 3, 4]), A)), !IO),
    show("fat_sparse_bitset.divide/4", (pred({A, B}::out) is nondet :-
        fat_sparse_bitset.divide((pred(X1::in) is semidet :- int.odd(X1)),
            fat_sparse_bitset.list_to_set([1, 2, 3]), A, B)), !IO),
    show("fat_sparse_bitset.divide_by_set/4", (pred({A, B}::out) is nondet :-
        fat_sparse_bitset.divide_by_set(fat_sparse_bitset.list_to_set([1, 2, 3]),
            fat_sparse_bitset.list_to_set([2, 3, 4]), A, B)), !IO),
    show("fat_sparse_bitset.list_to_set/1=", (pred(A::out) is nondet :-
        A : fat_sparse_bitset.fat_sparse_bitset(int) = fat_sparse_bitset.list_to_set([1, 2, 3])),
            !IO),
    show("fat_sparse_bitset.list_to_set/2", (pred(A::out) is nondet :-
        fat_sparse_bitset.list_to_set([1, 2, 3], A)), !IO),
    show("fat_sparse_bitset.sorted_list_to_set/1=", (pred(A::out) is nondet :-
        A : fat_sparse_bitset.fat_sparse_bitset(int) =
            fat_sparse_bitset.sorted_list_to_set([1, 2, 3])), !IO),
    show("fat_sparse_bitset.sorted_list_to_set/2", (pred(A::out) is nondet :-
        fat_sparse_bitset.sorted_list_to_set([1, 2, 3], A)), !IO),
    show("fat_sparse_bitset.to_sorted_list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = fat_sparse_bitset.to_sorted_list(fat_sparse_bitset.list_to_set([1, 2,
            3]))), !IO),
    show("fat_sparse_bitset.to_sorted_list/2", (pred(A::out) is nondet :-
        fat_sparse_bitset.to_sorted_list(fat_sparse_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("fat_sparse_bitset.from_set/1=", (pred(A::out) is nondet :-
        A : fat_sparse_bitset.fat_sparse_bitset(int) =
            fat_sparse_bitset.from_set(set.list_to_set([1, 2, 3]))), !IO),
    show("fat_sparse_bitset.to_set/1=", (pred(A::out) is nondet :-
        A : set.set(int) = fat_sparse_bitset.to_set(fat_sparse_bitset.list_to_set([1, 2, 3]))), !IO),
    show("fat_sparse_bitset.count/1=", (pred(A::out) is nondet :-
        A : int = fat_sparse_bitset.count(fat_sparse_bitset.list_to_set([1, 2, 3]))), !IO),
    show("fat_sparse_bitset.all_true/2", (pred({}::out) is nondet :-
        fat_sparse_bitset.all_true((pred(X1::in) is semidet :- int.odd(X1)),
            fat_sparse_bitset.list_to_set([1, 2, 3]))), !IO),
    show("fat_sparse_bitset.filter/2=", (pred(A::out) is nondet :-
        A : fat_sparse_bitset.fat_sparse_bitset(int) =
            fat_sparse_bitset.filter((pred(X1::in) is semidet :- int.odd(X1)),
            fat_sparse_bitset.list_to_set([1, 2, 3]))), !IO),
    show("fat_sparse_bitset.filter/4", (pred({A, B}::out) is nondet :-
        fat_sparse_bitset.filter((pred(X1::in) is semidet :- int.odd(X1)),
            fat_sparse_bitset.list_to_set([1, 2, 3]), A, B)), !IO),
    show("fat_sparse_bitset.foldl/3=", (pred(A::out) is nondet :-
        A : int = fat_sparse_bitset.foldl((func(X1, X2) = 2 * X2 + X1),
            fat_sparse_bitset.list_to_set([1, 2, 3]), 1)), !IO),
    show("fat_sparse_bitset.foldl/4", (pred(A::out) is nondet :-
        fat_sparse_bitset.foldl((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            fat_sparse_bitset.list_to_set([1, 2, 3]), 1, A)), !IO),
    show("fat_sparse_bitset.foldl2/6", (pred({A, B}::out) is nondet :-
        fat_sparse_bitset.foldl2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out)
            is det), fat_sparse_bitset.list_to_set([1, 2, 3]), 1, A, 2, B)), !IO),
    show("fat_sparse_bitset.foldr/3=", (pred(A::out) is nondet :-
        A : int = fat_sparse_bitset.foldr((func(X1, X2) = 2 * X2 + X1),
            fat_sparse_bitset.list_to_set([1, 2, 3]), 1)), !IO),
    show("fat_sparse_bitset.foldr/4", (pred(A::out) is nondet :-
        fat_sparse_bitset.foldr((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            fat_sparse_bitset.list_to_set([1, 2, 3]), 1, A)), !IO),
    show("fat_sparse_bitset.foldr2/6", (pred({A, B}::out) is nondet :-
        fat_sparse_bitset.foldr2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out)
            is det), fat_sparse_bitset.list_to_set([1, 2, 3]), 1, A, 2, B)), !IO).

:- pred tree_bitset_calls(io.io::di, io.io::uo) is cc_multi.

tree_bitset_calls(!IO) :-
    show("tree_bitset.init/0=", (pred(A::out) is nondet :-
        A : tree_bitset.tree_bitset(int) = tree_bitset.init), !IO),
    show("tree_bitset.make_singleton_set/1=", (pred(A::out) is nondet :-
        A : tree_bitset.tree_bitset(int) = tree_bitset.make_singleton_set(1)), !IO),
    show("tree_bitset.empty/1", (pred({}::out) is nondet :-
        tree_bitset.empty(tree_bitset.list_to_set([1, 2, 3]))), !IO),
    show("tree_bitset.is_empty/1", (pred({}::out) is nondet :-
        tree_bitset.is_empty(tree_bitset.list_to_set([1, 2, 3]))), !IO),
    show("tree_bitset.is_non_empty/1", (pred({}::out) is nondet :-
        tree_bitset.is_non_empty(tree_bitset.list_to_set([1, 2, 3]))), !IO),
    show("tree_bitset.is_singleton/2", (pred(A::out) is nondet :-
        tree_bitset.is_singleton(tree_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("tree_bitset.member/2", (pred({}::out) is nondet :-
        tree_bitset.member(1, tree_bitset.list_to_set([1, 2, 3]))), !IO),
    show("tree_bitset.contains/2", (pred({}::out) is nondet :-
        tree_bitset.contains(tree_bitset.list_to_set([1, 2, 3]), 1)), !IO),
    show("tree_bitset.insert/2=", (pred(A::out) is nondet :-
        A : tree_bitset.tree_bitset(int) = tree_bitset.insert(tree_bitset.list_to_set([1, 2, 3]),
            11)), !IO),
    show("tree_bitset.insert/3", (pred(A::out) is nondet :-
        tree_bitset.insert(11, tree_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("tree_bitset.insert_new/3", (pred(A::out) is nondet :-
        tree_bitset.insert_new(11, tree_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("tree_bitset.insert_list/2=", (pred(A::out) is nondet :-
        A : tree_bitset.tree_bitset(int) =
            tree_bitset.insert_list(tree_bitset.list_to_set([1, 2, 3]), [1, 2, 3])), !IO),
    show("tree_bitset.insert_list/3", (pred(A::out) is nondet :-
        tree_bitset.insert_list([1, 2, 3], tree_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("tree_bitset.delete/2=", (pred(A::out) is nondet :-
        A : tree_bitset.tree_bitset(int) = tree_bitset.delete(tree_bitset.list_to_set([1, 2, 3]),
            1)), !IO),
    show("tree_bitset.delete/3", (pred(A::out) is nondet :-
        tree_bitset.delete(1, tree_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("tree_bitset.delete_list/2=", (pred(A::out) is nondet :-
        A : tree_bitset.tree_bitset(int) =
            tree_bitset.delete_list(tree_bitset.list_to_set([1, 2, 3]), [1, 2, 3])), !IO),
    show("tree_bitset.delete_list/3", (pred(A::out) is nondet :-
        tree_bitset.delete_list([1, 2, 3], tree_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("tree_bitset.remove/3", (pred(A::out) is nondet :-
        tree_bitset.remove(1, tree_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("tree_bitset.remove_list/3", (pred(A::out) is nondet :-
        tree_bitset.remove_list([1, 2, 3], tree_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("tree_bitset.remove_leq/2=", (pred(A::out) is nondet :-
        A : tree_bitset.tree_bitset(int) =
            tree_bitset.remove_leq(tree_bitset.list_to_set([1, 2, 3]), 1)), !IO),
    show("tree_bitset.remove_gt/2=", (pred(A::out) is nondet :-
        A : tree_bitset.tree_bitset(int) = tree_bitset.remove_gt(tree_bitset.list_to_set([1, 2, 3]),
            1)), !IO),
    show("tree_bitset.remove_least/3", (pred({A, B}::out) is nondet :-
        tree_bitset.remove_least(A, tree_bitset.list_to_set([1, 2, 3]), B)), !IO),
    show("tree_bitset.equal/2", (pred({}::out) is nondet :-
        tree_bitset.equal(tree_bitset.list_to_set([1, 2, 3]), tree_bitset.list_to_set([2, 3, 4]))),
            !IO),
    show("tree_bitset.subset/2", (pred({}::out) is nondet :-
        tree_bitset.subset(tree_bitset.list_to_set([1, 2, 3]), tree_bitset.list_to_set([2, 3, 4]))),
            !IO),
    show("tree_bitset.superset/2", (pred({}::out) is nondet :-
        tree_bitset.superset(tree_bitset.list_to_set([1, 2, 3]),
            tree_bitset.list_to_set([2, 3, 4]))), !IO),
    show("tree_bitset.union/2=", (pred(A::out) is nondet :-
        A : tree_bitset.tree_bitset(int) = tree_bitset.union(tree_bitset.list_to_set([1, 2, 3]),
            tree_bitset.list_to_set([2, 3, 4]))), !IO),
    show("tree_bitset.union/3", (pred(A::out) is nondet :-
        tree_bitset.union(tree_bitset.list_to_set([1, 2, 3]), tree_bitset.list_to_set([2, 3, 4]),
            A)), !IO),
    show("tree_bitset.union_list/1=", (pred(A::out) is nondet :-
        A : tree_bitset.tree_bitset(int) =
            tree_bitset.union_list([tree_bitset.list_to_set([1, 2, 3]),
            tree_bitset.list_to_set([2, 3, 4]), tree_bitset.list_to_set([1, 3, 4])])), !IO),
    show("tree_bitset.union_list/2", (pred(A::out) is nondet :-
        tree_bitset.union_list([tree_bitset.list_to_set([1, 2, 3]),
            tree_bitset.list_to_set([2, 3, 4]), tree_bitset.list_to_set([1, 3, 4])], A)), !IO),
    show("tree_bitset.intersect/2=", (pred(A::out) is nondet :-
        A : tree_bitset.tree_bitset(int) = tree_bitset.intersect(tree_bitset.list_to_set([1, 2, 3]),
            tree_bitset.list_to_set([2, 3, 4]))), !IO),
    show("tree_bitset.intersect/3", (pred(A::out) is nondet :-
        tree_bitset.intersect(tree_bitset.list_to_set([1, 2, 3]),
            tree_bitset.list_to_set([2, 3, 4]), A)), !IO),
    show("tree_bitset.intersect_list/1=", (pred(A::out) is nondet :-
        A : tree_bitset.tree_bitset(int) =
            tree_bitset.intersect_list([tree_bitset.list_to_set([1, 2, 3]),
            tree_bitset.list_to_set([2, 3, 4]), tree_bitset.list_to_set([1, 3, 4])])), !IO),
    show("tree_bitset.intersect_list/2", (pred(A::out) is nondet :-
        tree_bitset.intersect_list([tree_bitset.list_to_set([1, 2, 3]),
            tree_bitset.list_to_set([2, 3, 4]), tree_bitset.list_to_set([1, 3, 4])], A)), !IO),
    show("tree_bitset.difference/2=", (pred(A::out) is nondet :-
        A : tree_bitset.tree_bitset(int) =
            tree_bitset.difference(tree_bitset.list_to_set([1, 2, 3]),
            tree_bitset.list_to_set([2, 3, 4]))), !IO),
    show("tree_bitset.difference/3", (pred(A::out) is nondet :-
        tree_bitset.difference(tree_bitset.list_to_set([1, 2, 3]),
            tree_bitset.list_to_set([2, 3, 4]), A)), !IO),
    show("tree_bitset.divide/4", (pred({A, B}::out) is nondet :-
        tree_bitset.divide((pred(X1::in) is semidet :- int.odd(X1)),
            tree_bitset.list_to_set([1, 2, 3]), A, B)), !IO),
    show("tree_bitset.divide_by_set/4", (pred({A, B}::out) is nondet :-
        tree_bitset.divide_by_set(tree_bitset.list_to_set([1, 2, 3]),
            tree_bitset.list_to_set([2, 3, 4]), A, B)), !IO),
    show("tree_bitset.list_to_set/1=", (pred(A::out) is nondet :-
        A : tree_bitset.tree_bitset(int) = tree_bitset.list_to_set([1, 2, 3])), !IO),
    show("tree_bitset.list_to_set/2", (pred(A::out) is nondet :-
        tree_bitset.list_to_set([1, 2, 3], A)), !IO),
    show("tree_bitset.sorted_list_to_set/1=", (pred(A::out) is nondet :-
        A : tree_bitset.tree_bitset(int) = tree_bitset.sorted_list_to_set([1, 2, 3])), !IO),
    show("tree_bitset.sorted_list_to_set/2", (pred(A::out) is nondet :-
        tree_bitset.sorted_list_to_set([1, 2, 3], A)), !IO),
    show("tree_bitset.to_sorted_list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = tree_bitset.to_sorted_list(tree_bitset.list_to_set([1, 2, 3]))), !IO),
    show("tree_bitset.to_sorted_list/2", (pred(A::out) is nondet :-
        tree_bitset.to_sorted_list(tree_bitset.list_to_set([1, 2, 3]), A)), !IO),
    show("tree_bitset.from_set/1=", (pred(A::out) is nondet :-
        A : tree_bitset.tree_bitset(int) = tree_bitset.from_set(set.list_to_set([1, 2, 3]))), !IO),
    show("tree_bitset.to_set/1=", (pred(A::out) is nondet :-
        A : set.set(int) = tree_bitset.to_set(tree_bitset.list_to_set([1, 2, 3]))), !IO),
    show("tree_bitset.count/1=", (pred(A::out) is nondet :-
        A : int = tree_bitset.count(tree_bitset.list_to_set([1, 2, 3]))), !IO),
    show("tree_bitset.all_true/2", (pred({}::out) is nondet :-
        tree_bitset.all_true((pred(X1::in) is semidet :- int.odd(X1)),
            tree_bitset.list_to_set([1, 2, 3]))), !IO),
    show("tree_bitset.filter/2=", (pred(A::out) is nondet :-
        A : tree_bitset.tree_bitset(int) =
            tree_bitset.filter((pred(X1::in) is semidet :- int.odd(X1)),
            tree_bitset.list_to_set([1, 2, 3]))), !IO),
    show("tree_bitset.filter/4", (pred({A, B}::out) is nondet :-
        tree_bitset.filter((pred(X1::in) is semidet :- int.odd(X1)),
            tree_bitset.list_to_set([1, 2, 3]), A, B)), !IO),
    show("tree_bitset.foldl/3=", (pred(A::out) is nondet :-
        A : int = tree_bitset.foldl((func(X1, X2) = 2 * X2 + X1),
            tree_bitset.list_to_set([1, 2, 3]), 1)), !IO),
    show("tree_bitset.foldl/4", (pred(A::out) is nondet :-
        tree_bitset.foldl((pred(X1::in, X2::in, 2 * X2 + X1::out) is det),
            tree_bitset.list_to_set([1, 2, 3]), 1, A)), !IO),
    show("tree_bitset.foldr/3=", (pred(A::out) is nondet :-
        A : int = tree_bitset.foldr((func(X1, X2) = 2 * X2 + X1),
            tree_bitset.list_to_set([1, 2, 3]), 1)), !IO).

:- pred diet_calls(io.io::di, io.io::uo) is cc_multi.

diet_calls(!IO) :-
    show("diet.init/0=", (pred(A::out) is nondet :- A : diet.diet(int) = diet.init), !IO),
    show("diet.init/1", (pred(A::out) is nondet :- diet.init(A : diet.diet(int))), !IO),
    show("diet.make_singleton_set/1=", (pred(A::out) is nondet :-
        A : diet.diet(int) = diet.make_singleton_set(1)), !IO),
    show("diet.make_interval_set/2=", (pred(A::out) is nondet :-
        A : diet.diet(int) = diet.make_interval_set(1, 2)), !IO),
    show("diet.empty/1", (pred({}::out) is nondet :- diet.empty(diet.list_to_set([1, 2, 3]))), !IO),
    show("diet.is_empty/1", (pred({}::out) is nondet :-
        diet.is_empty(diet.list_to_set([1, 2, 3]))), !IO),
    show("diet.is_non_empty/1", (pred({}::out) is nondet :-
        diet.is_non_empty(diet.list_to_set([1, 2, 3]))), !IO),
    show("diet.is_singleton/2", (pred(A::out) is nondet :-
        diet.is_singleton(diet.list_to_set([1, 2, 3]), A)), !IO),
    show("diet.member/2", (pred({}::out) is nondet :-
        diet.member(1, diet.list_to_set([1, 2, 3]))), !IO),
    show("diet.contains/2", (pred({}::out) is nondet :-
        diet.contains(diet.list_to_set([1, 2, 3]), 1)), !IO),
    show("diet.insert/2=", (pred(A::out) is nondet :-
        A : diet.diet(int) = diet.insert(diet.list_to_set([1, 2, 3]), 11)), !IO),
    show("diet.insert/3", (pred(A::out) is nondet :-
        diet.insert(11, diet.list_to_set([1, 2, 3]), A)), !IO),
    show("diet.insert_interval/4", (pred(A::out) is nondet :-
        diet.insert_interval(11, 12, diet.list_to_set([1, 2, 3]), A)), !IO),
    show("diet.insert_new/3", (pred(A::out) is nondet :-
        diet.insert_new(11, diet.list_to_set([1, 2, 3]), A)), !IO),
    show("diet.insert_list/2=", (pred(A::out) is nondet :-
        A : diet.diet(int) = diet.insert_list(diet.list_to_set([1, 2, 3]), [1, 2, 3])), !IO),
    show("diet.insert_list/3", (pred(A::out) is nondet :-
        diet.insert_list([1, 2, 3], diet.list_to_set([1, 2, 3]), A)), !IO),
    show("diet.delete/2=", (pred(A::out) is nondet :-
        A : diet.diet(int) = diet.delete(diet.list_to_set([1, 2, 3]), 1)), !IO),
    show("diet.delete/3", (pred(A::out) is nondet :-
        diet.delete(1, diet.list_to_set([1, 2, 3]), A)), !IO),
    show("diet.delete_list/2=", (pred(A::out) is nondet :-
        A : diet.diet(int) = diet.delete_list(diet.list_to_set([1, 2, 3]), [1, 2, 3])), !IO),
    show("diet.delete_list/3", (pred(A::out) is nondet :-
        diet.delete_list([1, 2, 3], diet.list_to_set([1, 2, 3]), A)), !IO),
    show("diet.remove/3", (pred(A::out) is nondet :-
        diet.remove(1, diet.list_to_set([1, 2, 3]), A)), !IO),
    show("diet.remove_list/3", (pred(A::out) is nondet :-
        diet.remove_list([1, 2, 3], diet.list_to_set([1, 2, 3]), A)), !IO),
    show("diet.remove_least/3", (pred({A, B}::out) is nondet :-
        diet.remove_least(A, diet.list_to_set([1, 2, 3]), B)), !IO),
    show("diet.equal/2", (pred({}::out) is nondet :-
        diet.equal(diet.list_to_set([1, 2, 3]), diet.list_to_set([2, 3, 4]))), !IO),
    show("diet.subset/2", (pred({}::out) is nondet :-
        diet.subset(diet.list_to_set([1, 2, 3]), diet.list_to_set([2, 3, 4]))), !IO),
    show("diet.superset/2", (pred({}::out) is nondet :-
        diet.superset(diet.list_to_set([1, 2, 3]), diet.list_to_set([2, 3, 4]))), !IO),
    show("diet.union/2=", (pred(A::out) is nondet :-
        A : diet.diet(int) = diet.union(diet.list_to_set([1, 2, 3]), diet.list_to_set([2, 3, 4]))),
            !IO),
    show("diet.union/3", (pred(A::out) is nondet :-
        diet.union(diet.list_to_set([1, 2, 3]), diet.list_to_set([2, 3, 4]), A)), !IO),
    show("diet.union_list/1=", (pred(A::out) is nondet :-
        A : diet.diet(int) = diet.union_list([diet.list_to_set([1, 2, 3]),
            diet.list_to_set([2, 3, 4]), diet.list_to_set([1, 3, 4])])), !IO),
    show("diet.union_list/2", (pred(A::out) is nondet :-
        diet.union_list([diet.list_to_set([1, 2, 3]), diet.list_to_set([2, 3, 4]),
            diet.list_to_set([1, 3, 4])], A)), !IO),
    show("diet.intersect/2=", (pred(A::out) is nondet :-
        A : diet.diet(int) = diet.intersect(diet.list_to_set([1, 2, 3]),
            diet.list_to_set([2, 3, 4]))), !IO),
    show("diet.intersect/3", (pred(A::out) is nondet :-
        diet.intersect(diet.list_to_set([1, 2, 3]), diet.list_to_set([2, 3, 4]), A)), !IO),
    show("diet.intersect_list/1=", (pred(A::out) is nondet :-
        A : diet.diet(int) = diet.intersect_list([diet.list_to_set([1, 2, 3]),
            diet.list_to_set([2, 3, 4]), diet.list_to_set([1, 3, 4])])), !IO),
    show("diet.intersect_list/2", (pred(A::out) is nondet :-
        diet.intersect_list([diet.list_to_set([1, 2, 3]), diet.list_to_set([2, 3, 4]),
            diet.list_to_set([1, 3, 4])], A)), !IO),
    show("diet.difference/2=", (pred(A::out) is nondet :-
        A : diet.diet(int) = diet.difference(diet.list_to_set([1, 2, 3]),
            diet.list_to_set([2, 3, 4]))), !IO),
    show("diet.difference/3", (pred(A::out) is nondet :-
        diet.difference(diet.list_to_set([1, 2, 3]), diet.list_to_set([2, 3, 4]), A)), !IO),
    show("diet.split/5", (pred({A, B, C}::out) is nondet :-
        diet.split(1, diet.list_to_set([1, 2, 3]), A, B, C)), !IO),
    show("diet.divide/4", (pred({A, B}::out) is nondet :-
        diet.divide((pred(X1::in) is semidet :- int.odd(X1)), diet.list_to_set([1, 2, 3]), A, B)),
            !IO),
    show("diet.divide_by_set/4", (pred({A, B}::out) is nondet :-
        diet.divide_by_set(diet.list_to_set([1, 2, 3]), diet.list_to_set([2, 3, 4]), A, B)), !IO),
    show("diet.list_to_set/1=", (pred(A::out) is nondet :-
        A : diet.diet(int) = diet.list_to_set([1, 2, 3])), !IO),
    show("diet.list_to_set/2", (pred(A::out) is nondet :- diet.list_to_set([1, 2, 3], A)), !IO),
    show("diet.from_list/1=", (pred(A::out) is nondet :-
        A : diet.diet(int) = diet.from_list([1, 2, 3])), !IO),
    show("diet.from_list/2", (pred(A::out) is nondet :- diet.from_list([1, 2, 3], A)), !IO),
    show("diet.from_interval_list/2", (pred(A::out) is nondet :-
        diet.from_interval_list([{1, 2}, {2, 3}, {3, 4}], A)), !IO),
    show("diet.sorted_list_to_set/1=", (pred(A::out) is nondet :-
        A : diet.diet(int) = diet.sorted_list_to_set([1, 2, 3])), !IO),
    show("diet.sorted_list_to_set/2", (pred(A::out) is nondet :-
        diet.sorted_list_to_set([1, 2, 3], A)), !IO),
    show("diet.to_sorted_list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = diet.to_sorted_list(diet.list_to_set([1, 2, 3]))), !IO),
    show("diet.to_sorted_list/2", (pred(A::out) is nondet :-
        diet.to_sorted_list(diet.list_to_set([1, 2, 3]), A)), !IO),
    show("diet.to_sorted_interval_list/2", (pred(A::out) is nondet :-
        diet.to_sorted_interval_list(diet.list_to_set([1, 2, 3]), A)), !IO),
    show("diet.count/1=", (pred(A::out) is nondet :-
        A : int = diet.count(diet.list_to_set([1, 2, 3]))), !IO),
    show("diet.all_true/2", (pred({}::out) is nondet :-
        diet.all_true((pred(X1::in) is semidet :- int.odd(X1)), diet.list_to_set([1, 2, 3]))), !IO),
    show("diet.filter/2=", (pred(A::out) is nondet :-
        A : diet.diet(int) = diet.filter((pred(X1::in) is semidet :- int.odd(X1)),
            diet.list_to_set([1, 2, 3]))), !IO),
    show("diet.filter/4", (pred({A, B}::out) is nondet :-
        diet.filter((pred(X1::in) is semidet :- int.odd(X1)), diet.list_to_set([1, 2, 3]), A, B)),
            !IO),
    show("diet.foldl_intervals/4", (pred(A::out) is nondet :-
        diet.foldl_intervals((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out) is det),
            diet.list_to_set([1, 2, 3]), 1, A)), !IO),
    show("diet.foldr_intervals/4", (pred(A::out) is nondet :-
        diet.foldr_intervals((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out) is det),
            diet.list_to_set([1, 2, 3]), 1, A)), !IO),
    show("diet.foldl/3=", (pred(A::out) is nondet :-
        A : int = diet.foldl((func(X1, X2) = 2 * X2 + X1), diet.list_to_set([1, 2, 3]), 1)), !IO),
    show("diet.foldl/4", (pred(A::out) is nondet :-
        diet.foldl((pred(X1::in, X2::in, 2 * X2 + X1::out) is det), diet.list_to_set([1, 2, 3]), 1,
            A)), !IO),
    show("diet.foldl2/6", (pred({A, B}::out) is nondet :-
        diet.foldl2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out) is det),
            diet.list_to_set([1, 2, 3]), 1, A, 2, B)), !IO),
    show("diet.foldl3/8", (pred({A, B, C}::out) is nondet :-
        diet.foldl3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), diet.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C)), !IO),
    show("diet.foldl4/10", (pred({A, B, C, D}::out) is nondet :-
        diet.foldl4((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out) is det), diet.list_to_set([1, 2, 3]), 1, A,
            2, B, 3, C, 4, D)), !IO),
    show("diet.foldl5/12", (pred({A, B, C, D, E}::out) is nondet :-
        diet.foldl5((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out, X8::in, 2 * X8 + X1::out, X10::in, 2 * X10 + X1::out) is det),
            diet.list_to_set([1, 2, 3]), 1, A, 2, B, 3, C, 4, D, 5, E)), !IO),
    show("diet.foldr/3=", (pred(A::out) is nondet :-
        A : int = diet.foldr((func(X1, X2) = 2 * X2 + X1), diet.list_to_set([1, 2, 3]), 1)), !IO),
    show("diet.foldr/4", (pred(A::out) is nondet :-
        diet.foldr((pred(X1::in, X2::in, 2 * X2 + X1::out) is det), diet.list_to_set([1, 2, 3]), 1,
            A)), !IO).

:- pred ranges_calls(io.io::di, io.io::uo) is cc_multi.

ranges_calls(!IO) :-
    show("ranges.empty/0=", (pred(A::out) is nondet :- A : ranges.ranges = ranges.empty), !IO),
    show("ranges.is_empty/1", (pred({}::out) is nondet :-
        ranges.is_empty(ranges.from_list([1, 2, 5]))), !IO),
    show("ranges.is_non_empty/1", (pred({}::out) is nondet :-
        ranges.is_non_empty(ranges.from_list([1, 2, 5]))), !IO),
    show("ranges.universe/0=", (pred(A::out) is nondet :- A : ranges.ranges = ranges.universe), !IO),
    show("ranges.range/2=", (pred(A::out) is nondet :- A : ranges.ranges = ranges.range(1, 2)), !IO),
    show("ranges.split/4", (pred({A, B, C}::out) is nondet :-
        ranges.split(ranges.from_list([1, 2, 5]), A, B, C)), !IO),
    show("ranges.is_contiguous/3", (pred({A, B}::out) is nondet :-
        ranges.is_contiguous(ranges.from_list([1, 2, 5]), A, B)), !IO),
    show("ranges.insert/2=", (pred(A::out) is nondet :-
        A : ranges.ranges = ranges.insert(11, ranges.from_list([1, 2, 5]))), !IO),
    show("ranges.insert/3", (pred(A::out) is nondet :-
        ranges.insert(11, ranges.from_list([1, 2, 5]), A)), !IO),
    show("ranges.delete/2=", (pred(A::out) is nondet :-
        A : ranges.ranges = ranges.delete(1, ranges.from_list([1, 2, 5]))), !IO),
    show("ranges.size/1=", (pred(A::out) is nondet :-
        A : int = ranges.size(ranges.from_list([1, 2, 5]))), !IO),
    show("ranges.median/1=", (pred(A::out) is nondet :-
        A : int = ranges.median(ranges.from_list([1, 2, 5]))), !IO),
    show("ranges.least/2", (pred(A::out) is nondet :-
        ranges.least(ranges.from_list([1, 2, 5]), A)), !IO),
    show("ranges.greatest/2", (pred(A::out) is nondet :-
        ranges.greatest(ranges.from_list([1, 2, 5]), A)), !IO),
    show("ranges.next/3", (pred(A::out) is nondet :-
        ranges.next(ranges.from_list([1, 2, 5]), 1, A)), !IO),
    show("ranges.member/2", (pred({}::out) is nondet :-
        ranges.member(1, ranges.from_list([1, 2, 5]))), !IO),
    show("ranges.range_member/3", (pred({A, B}::out) is nondet :-
        ranges.range_member(A, B, ranges.from_list([1, 2, 5]))), !IO),
    show("ranges.nondet_member/2", (pred(A::out) is nondet :-
        ranges.nondet_member(A, ranges.from_list([1, 2, 5]))), !IO),
    show("ranges.subset/2", (pred({}::out) is nondet :-
        ranges.subset(ranges.from_list([1, 2, 5]), ranges.from_list([2, 3]))), !IO),
    show("ranges.disjoint/2", (pred({}::out) is nondet :-
        ranges.disjoint(ranges.from_list([1, 2, 5]), ranges.from_list([2, 3]))), !IO),
    show("ranges.union/2=", (pred(A::out) is nondet :-
        A : ranges.ranges = ranges.union(ranges.from_list([1, 2, 5]), ranges.from_list([2, 3]))),
            !IO),
    show("ranges.intersection/2=", (pred(A::out) is nondet :-
        A : ranges.ranges = ranges.intersection(ranges.from_list([1, 2, 5]),
            ranges.from_list([2, 3]))), !IO),
    show("ranges.difference/2=", (pred(A::out) is nondet :-
        A : ranges.ranges = ranges.difference(ranges.from_list([1, 2, 5]),
            ranges.from_list([2, 3]))), !IO),
    show("ranges.restrict_min/2=", (pred(A::out) is nondet :-
        A : ranges.ranges = ranges.restrict_min(1, ranges.from_list([1, 2, 5]))), !IO),
    show("ranges.restrict_max/2=", (pred(A::out) is nondet :-
        A : ranges.ranges = ranges.restrict_max(1, ranges.from_list([1, 2, 5]))), !IO),
    show("ranges.restrict_range/3=", (pred(A::out) is nondet :-
        A : ranges.ranges = ranges.restrict_range(1, 2, ranges.from_list([1, 2, 5]))), !IO),
    show("ranges.prune_to_next_non_member/4", (pred({A, B}::out) is nondet :-
        ranges.prune_to_next_non_member(ranges.from_list([1, 2, 5]), A, 1, B)), !IO),
    show("ranges.prune_to_prev_non_member/4", (pred({A, B}::out) is nondet :-
        ranges.prune_to_prev_non_member(ranges.from_list([1, 2, 5]), A, 1, B)), !IO),
    show("ranges.negate/1=", (pred(A::out) is nondet :-
        A : ranges.ranges = ranges.negate(ranges.from_list([1, 2, 5]))), !IO),
    show("ranges.plus/2=", (pred(A::out) is nondet :-
        A : ranges.ranges = ranges.plus(ranges.from_list([1, 2, 5]), ranges.from_list([2, 3]))),
            !IO),
    show("ranges.shift/2=", (pred(A::out) is nondet :-
        A : ranges.ranges = ranges.shift(ranges.from_list([1, 2, 5]), 1)), !IO),
    show("ranges.dilation/2=", (pred(A::out) is nondet :-
        A : ranges.ranges = ranges.dilation(ranges.from_list([1, 2, 5]), 1)), !IO),
    show("ranges.contraction/2=", (pred(A::out) is nondet :-
        A : ranges.ranges = ranges.contraction(ranges.from_list([1, 2, 5]), 1)), !IO),
    show("ranges.to_sorted_list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = ranges.to_sorted_list(ranges.from_list([1, 2, 5]))), !IO),
    show("ranges.from_list/1=", (pred(A::out) is nondet :-
        A : ranges.ranges = ranges.from_list([1, 2, 3])), !IO),
    show("ranges.from_set/1=", (pred(A::out) is nondet :-
        A : ranges.ranges = ranges.from_set(set.list_to_set([1, 2, 3]))), !IO),
    show("ranges.compare_lex/3", (pred(A::out) is nondet :-
        ranges.compare_lex(A, ranges.from_list([1, 2, 5]), ranges.from_list([2, 3]))), !IO),
    show("ranges.foldl/4", (pred(A::out) is nondet :-
        ranges.foldl((pred(X1::in, X2::in, 2 * X2 + X1::out) is det), ranges.from_list([1, 2, 5]),
            1, A)), !IO),
    show("ranges.foldl2/6", (pred({A, B}::out) is nondet :-
        ranges.foldl2((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out) is det),
            ranges.from_list([1, 2, 5]), 1, A, 2, B)), !IO),
    show("ranges.foldl3/8", (pred({A, B, C}::out) is nondet :-
        ranges.foldl3((pred(X1::in, X2::in, 2 * X2 + X1::out, X4::in, 2 * X4 + X1::out, X6::in,
            2 * X6 + X1::out) is det), ranges.from_list([1, 2, 5]), 1, A, 2, B, 3, C)), !IO),
    show("ranges.foldr/4", (pred(A::out) is nondet :-
        ranges.foldr((pred(X1::in, X2::in, 2 * X2 + X1::out) is det), ranges.from_list([1, 2, 5]),
            1, A)), !IO),
    show("ranges.range_foldl/4", (pred(A::out) is nondet :-
        ranges.range_foldl((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out) is det),
            ranges.from_list([1, 2, 5]), 1, A)), !IO),
    show("ranges.range_foldl2/6", (pred({A, B}::out) is nondet :-
        ranges.range_foldl2((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out)
            is det), ranges.from_list([1, 2, 5]), 1, A, 2, B)), !IO),
    show("ranges.range_foldr/4", (pred(A::out) is nondet :-
        ranges.range_foldr((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out) is det),
            ranges.from_list([1, 2, 5]), 1, A)), !IO).

:- pred bag_calls(io.io::di, io.io::uo) is cc_multi.

bag_calls(!IO) :-
    show("bag.init/0=", (pred(A::out) is nondet :- A : bag.bag(int) = bag.init), !IO),
    show("bag.init/1", (pred(A::out) is nondet :- bag.init(A : bag.bag(int))), !IO),
    show("bag.singleton/1=", (pred(A::out) is nondet :- A : bag.bag(int) = bag.singleton(1)), !IO),
    show("bag.is_empty/1", (pred({}::out) is nondet :- bag.is_empty(bag.from_list([1, 2, 3]))), !IO),
    show("bag.contains/2", (pred({}::out) is nondet :-
        bag.contains(bag.from_list([1, 2, 3]), 1)), !IO),
    show("bag.count_value/2=", (pred(A::out) is nondet :-
        A : int = bag.count_value(bag.from_list([1, 2, 3]), 1)), !IO),
    show("bag.count_value/3", (pred(A::out) is nondet :-
        bag.count_value(bag.from_list([1, 2, 3]), 1, A)), !IO),
    show("bag.member/2", (pred({}::out) is nondet :- bag.member(1, bag.from_list([1, 2, 3]))), !IO),
    show("bag.member/3", (pred({A, B}::out) is nondet :-
        bag.member(A, bag.from_list([1, 2, 3]), B)), !IO),
    show("bag.insert/2=", (pred(A::out) is nondet :-
        A : bag.bag(int) = bag.insert(bag.from_list([1, 2, 3]), 11)), !IO),
    show("bag.insert/3", (pred(A::out) is nondet :-
        bag.insert(11, bag.from_list([1, 2, 3]), A)), !IO),
    show("bag.insert_list/2=", (pred(A::out) is nondet :-
        A : bag.bag(int) = bag.insert_list(bag.from_list([1, 2, 3]), [1, 2, 3])), !IO),
    show("bag.insert_list/3", (pred(A::out) is nondet :-
        bag.insert_list([1, 2, 3], bag.from_list([1, 2, 3]), A)), !IO),
    show("bag.insert_duplicates/4", (pred(A::out) is nondet :-
        bag.insert_duplicates(11, 12, bag.from_list([1, 2, 3]), A)), !IO),
    show("bag.det_insert_duplicates/3=", (pred(A::out) is nondet :-
        A : bag.bag(int) = bag.det_insert_duplicates(bag.from_list([1, 2, 3]), 11, 12)), !IO),
    show("bag.det_insert_duplicates/4", (pred(A::out) is nondet :-
        bag.det_insert_duplicates(11, 12, bag.from_list([1, 2, 3]), A)), !IO),
    show("bag.insert_set/2=", (pred(A::out) is nondet :-
        A : bag.bag(int) = bag.insert_set(bag.from_list([1, 2, 3]), set.list_to_set([1, 2, 3]))),
            !IO),
    show("bag.insert_set/3", (pred(A::out) is nondet :-
        bag.insert_set(set.list_to_set([1, 2, 3]), bag.from_list([1, 2, 3]), A)), !IO),
    show("bag.remove_smallest/3", (pred({A, B}::out) is nondet :-
        bag.remove_smallest(A, bag.from_list([1, 2, 3]), B)), !IO),
    show("bag.remove/3", (pred(A::out) is nondet :-
        bag.remove(1, bag.from_list([1, 2, 3]), A)), !IO),
    show("bag.det_remove/2=", (pred(A::out) is nondet :-
        A : bag.bag(int) = bag.det_remove(bag.from_list([1, 2, 3]), 1)), !IO),
    show("bag.det_remove/3", (pred(A::out) is nondet :-
        bag.det_remove(1, bag.from_list([1, 2, 3]), A)), !IO),
    show("bag.remove_list/3", (pred(A::out) is nondet :-
        bag.remove_list([1, 2, 3], bag.from_list([1, 2, 3]), A)), !IO),
    show("bag.det_remove_list/2=", (pred(A::out) is nondet :-
        A : bag.bag(int) = bag.det_remove_list(bag.from_list([1, 2, 3]), [1, 2, 3])), !IO),
    show("bag.det_remove_list/3", (pred(A::out) is nondet :-
        bag.det_remove_list([1, 2, 3], bag.from_list([1, 2, 3]), A)), !IO),
    show("bag.remove_set/3", (pred(A::out) is nondet :-
        bag.remove_set(set.list_to_set([1, 2, 3]), bag.from_list([1, 2, 3]), A)), !IO),
    show("bag.det_remove_set/2=", (pred(A::out) is nondet :-
        A : bag.bag(int) = bag.det_remove_set(bag.from_list([1, 2, 3]),
            set.list_to_set([1, 2, 3]))), !IO),
    show("bag.det_remove_set/3", (pred(A::out) is nondet :-
        bag.det_remove_set(set.list_to_set([1, 2, 3]), bag.from_list([1, 2, 3]), A)), !IO),
    show("bag.delete/2=", (pred(A::out) is nondet :-
        A : bag.bag(int) = bag.delete(bag.from_list([1, 2, 3]), 1)), !IO),
    show("bag.delete/3", (pred(A::out) is nondet :-
        bag.delete(1, bag.from_list([1, 2, 3]), A)), !IO),
    show("bag.remove_all/3", (pred(A::out) is nondet :-
        bag.remove_all(1, bag.from_list([1, 2, 3]), A)), !IO),
    show("bag.delete_all/2=", (pred(A::out) is nondet :-
        A : bag.bag(int) = bag.delete_all(bag.from_list([1, 2, 3]), 1)), !IO),
    show("bag.delete_all/3", (pred(A::out) is nondet :-
        bag.delete_all(1, bag.from_list([1, 2, 3]), A)), !IO),
    show("bag.bag/1=", (pred(A::out) is nondet :- A : bag.bag(int) = bag.bag([1, 2, 3])), !IO),
    show("bag.from_list/1=", (pred(A::out) is nondet :-
        A : bag.bag(int) = bag.from_list([1, 2, 3])), !IO),
    show("bag.from_list/2", (pred(A::out) is nondet :- bag.from_list([1, 2, 3], A)), !IO),
    show("bag.from_sorted_list/1=", (pred(A::out) is nondet :-
        A : bag.bag(int) = bag.from_sorted_list([1, 2, 3])), !IO),
    show("bag.from_sorted_list/2", (pred(A::out) is nondet :-
        bag.from_sorted_list([1, 2, 3], A)), !IO),
    show("bag.from_set/1=", (pred(A::out) is nondet :-
        A : bag.bag(int) = bag.from_set(set.list_to_set([1, 2, 3]))), !IO),
    show("bag.from_set/2", (pred(A::out) is nondet :-
        bag.from_set(set.list_to_set([1, 2, 3]), A)), !IO),
    show("bag.to_list/1=", (pred(A::out) is nondet :-
        A : list.list(int) = bag.to_list(bag.from_list([1, 2, 3]))), !IO),
    show("bag.to_list/2", (pred(A::out) is nondet :- bag.to_list(bag.from_list([1, 2, 3]), A)), !IO),
    show("bag.to_assoc_list/1=", (pred(A::out) is nondet :-
        A : list.list(pair.pair(int, int)) = bag.to_assoc_list(bag.from_list([1, 2, 3]))), !IO),
    show("bag.to_assoc_list/2", (pred(A::out) is nondet :-
        bag.to_assoc_list(bag.from_list([1, 2, 3]), A)), !IO),
    show("bag.to_list_without_duplicates/1=", (pred(A::out) is nondet :-
        A : list.list(int) = bag.to_list_without_duplicates(bag.from_list([1, 2, 3]))), !IO),
    show("bag.to_list_without_duplicates/2", (pred(A::out) is nondet :-
        bag.to_list_without_duplicates(bag.from_list([1, 2, 3]), A)), !IO),
    show("bag.to_list_only_duplicates/1=", (pred(A::out) is nondet :-
        A : list.list(int) = bag.to_list_only_duplicates(bag.from_list([1, 2, 3]))), !IO),
    show("bag.to_list_only_duplicates/2", (pred(A::out) is nondet :-
        bag.to_list_only_duplicates(bag.from_list([1, 2, 3]), A)), !IO),
    show("bag.to_set/1=", (pred(A::out) is nondet :-
        A : set.set(int) = bag.to_set(bag.from_list([1, 2, 3]))), !IO),
    show("bag.subtract/2=", (pred(A::out) is nondet :-
        A : bag.bag(int) = bag.subtract(bag.from_list([1, 2, 3]), bag.from_list([2, 3, 4]))), !IO),
    show("bag.subtract/3", (pred(A::out) is nondet :-
        bag.subtract(bag.from_list([1, 2, 3]), bag.from_list([2, 3, 4]), A)), !IO),
    show("bag.subtract_small/2=", (pred(A::out) is nondet :-
        A : bag.bag(int) = bag.subtract_small(bag.from_list([1, 2, 3]), bag.from_list([2, 3, 4]))),
            !IO),
    show("bag.subtract_small/3", (pred(A::out) is nondet :-
        bag.subtract_small(bag.from_list([1, 2, 3]), bag.from_list([2, 3, 4]), A)), !IO),
    show("bag.least_upper_bound/2=", (pred(A::out) is nondet :-
        A : bag.bag(int) = bag.least_upper_bound(bag.from_list([1, 2, 3]),
            bag.from_list([2, 3, 4]))), !IO),
    show("bag.least_upper_bound/3", (pred(A::out) is nondet :-
        bag.least_upper_bound(bag.from_list([1, 2, 3]), bag.from_list([2, 3, 4]), A)), !IO),
    show("bag.least_upper_bound_small/2=", (pred(A::out) is nondet :-
        A : bag.bag(int) = bag.least_upper_bound_small(bag.from_list([1, 2, 3]),
            bag.from_list([2, 3, 4]))), !IO),
    show("bag.least_upper_bound_small/3", (pred(A::out) is nondet :-
        bag.least_upper_bound_small(bag.from_list([1, 2, 3]), bag.from_list([2, 3, 4]), A)), !IO),
    show("bag.union/2=", (pred(A::out) is nondet :-
        A : bag.bag(int) = bag.union(bag.from_list([1, 2, 3]), bag.from_list([2, 3, 4]))), !IO),
    show("bag.union/3", (pred(A::out) is nondet :-
        bag.union(bag.from_list([1, 2, 3]), bag.from_list([2, 3, 4]), A)), !IO),
    show("bag.union_small/2=", (pred(A::out) is nondet :-
        A : bag.bag(int) = bag.union_small(bag.from_list([1, 2, 3]), bag.from_list([2, 3, 4]))),
            !IO),
    show("bag.union_small/3", (pred(A::out) is nondet :-
        bag.union_small(bag.from_list([1, 2, 3]), bag.from_list([2, 3, 4]), A)), !IO),
    show("bag.intersect/2=", (pred(A::out) is nondet :-
        A : bag.bag(int) = bag.intersect(bag.from_list([1, 2, 3]), bag.from_list([2, 3, 4]))), !IO),
    show("bag.intersect/3", (pred(A::out) is nondet :-
        bag.intersect(bag.from_list([1, 2, 3]), bag.from_list([2, 3, 4]), A)), !IO),
    show("bag.intersect_small/2=", (pred(A::out) is nondet :-
        A : bag.bag(int) = bag.intersect_small(bag.from_list([1, 2, 3]), bag.from_list([2, 3, 4]))),
            !IO),
    show("bag.intersect_small/3", (pred(A::out) is nondet :-
        bag.intersect_small(bag.from_list([1, 2, 3]), bag.from_list([2, 3, 4]), A)), !IO),
    show("bag.intersect/2", (pred({}::out) is nondet :-
        bag.intersect(bag.from_list([1, 2, 3]), bag.from_list([2, 3, 4]))), !IO),
    show("bag.is_subbag/2", (pred({}::out) is nondet :-
        bag.is_subbag(bag.from_list([1, 2, 3]), bag.from_list([2, 3, 4]))), !IO),
    show("bag.subset_compare/3", (pred(A::out) is nondet :-
        bag.subset_compare(A, bag.from_list([1, 2, 3]), bag.from_list([2, 3, 4]))), !IO),
    show("bag.foldl/4", (pred(A::out) is nondet :-
        bag.foldl((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out) is det), bag.from_list([1, 2, 3]),
            1, A)), !IO),
    show("bag.foldl2/6", (pred({A, B}::out) is nondet :-
        bag.foldl2((pred(X1::in, _::in, X3::in, 2 * X3 + X1::out, X5::in, 2 * X5 + X1::out) is det),
            bag.from_list([1, 2, 3]), 1, A, 2, B)), !IO),
    show("bag.count/1=", (pred(A::out) is nondet :-
        A : int = bag.count(bag.from_list([1, 2, 3]))), !IO),
    show("bag.count_unique/1=", (pred(A::out) is nondet :-
        A : int = bag.count_unique(bag.from_list([1, 2, 3]))), !IO).

:- pred eqvclass_calls(io.io::di, io.io::uo) is cc_multi.

eqvclass_calls(!IO) :-
    show("eqvclass.init/0=", (pred(A::out) is nondet :-
        A : eqvclass.eqvclass(int) = eqvclass.init), !IO),
    show("eqvclass.init/1", (pred(A::out) is nondet :-
        eqvclass.init(A : eqvclass.eqvclass(int))), !IO),
    show("eqvclass.is_member/2", (pred({}::out) is nondet :-
        eqvclass.is_member(eqvclass.new_equivalence(eqvclass.init, 1, 3), 1)), !IO),
    show("eqvclass.partition_id/3", (pred(A::out) is nondet :-
        eqvclass.partition_id(eqvclass.new_equivalence(eqvclass.init, 1, 3), 1, A)), !IO),
    show("eqvclass.ensure_element/2=", (pred(A::out) is nondet :-
        A : eqvclass.eqvclass(int) = eqvclass.ensure_element(eqvclass.new_equivalence(eqvclass.init,
            1, 3), 1)), !IO),
    show("eqvclass.ensure_element/3", (pred(A::out) is nondet :-
        eqvclass.ensure_element(1, eqvclass.new_equivalence(eqvclass.init, 1, 3), A)), !IO),
    show("eqvclass.ensure_element_partition_id/4", (pred({A, B}::out) is nondet :-
        eqvclass.ensure_element_partition_id(1, A, eqvclass.new_equivalence(eqvclass.init, 1, 3),
            B)), !IO),
    show("eqvclass.new_element/2=", (pred(A::out) is nondet :-
        A : eqvclass.eqvclass(int) = eqvclass.new_element(eqvclass.new_equivalence(eqvclass.init, 1,
            3), 11)), !IO),
    show("eqvclass.new_element/3", (pred(A::out) is nondet :-
        eqvclass.new_element(11, eqvclass.new_equivalence(eqvclass.init, 1, 3), A)), !IO),
    show("eqvclass.ensure_equivalence/3=", (pred(A::out) is nondet :-
        A : eqvclass.eqvclass(int) =
            eqvclass.ensure_equivalence(eqvclass.new_equivalence(eqvclass.init, 1, 3), 1, 2)), !IO),
    show("eqvclass.ensure_equivalence/4", (pred(A::out) is nondet :-
        eqvclass.ensure_equivalence(1, 2, eqvclass.new_equivalence(eqvclass.init, 1, 3), A)), !IO),
    show("eqvclass.ensure_corresponding_equivalences/3=", (pred(A::out) is nondet :-
        A : eqvclass.eqvclass(int) = eqvclass.ensure_corresponding_equivalences([1, 2, 3],
            [2, 3, 4], eqvclass.new_equivalence(eqvclass.init, 1, 3))), !IO),
    show("eqvclass.ensure_corresponding_equivalences/4", (pred(A::out) is nondet :-
        eqvclass.ensure_corresponding_equivalences([1, 2, 3], [2, 3, 4],
            eqvclass.new_equivalence(eqvclass.init, 1, 3), A)), !IO),
    show("eqvclass.new_equivalence/3=", (pred(A::out) is nondet :-
        A : eqvclass.eqvclass(int) =
            eqvclass.new_equivalence(eqvclass.new_equivalence(eqvclass.init, 1, 3), 1, 2)), !IO),
    show("eqvclass.new_equivalence/4", (pred(A::out) is nondet :-
        eqvclass.new_equivalence(1, 2, eqvclass.new_equivalence(eqvclass.init, 1, 3), A)), !IO),
    show("eqvclass.same_eqvclass/3", (pred({}::out) is nondet :-
        eqvclass.same_eqvclass(eqvclass.new_equivalence(eqvclass.init, 1, 3), 1, 2)), !IO),
    show("eqvclass.same_eqvclass_list/2", (pred({}::out) is nondet :-
        eqvclass.same_eqvclass_list(eqvclass.new_equivalence(eqvclass.init, 1, 3), [1, 2, 3])), !IO),
    show("eqvclass.partition_set/1=", (pred(A::out) is nondet :-
        A : set.set(set.set(int)) = eqvclass.partition_set(eqvclass.new_equivalence(eqvclass.init,
            1, 3))), !IO),
    show("eqvclass.partition_set/2", (pred(A::out) is nondet :-
        eqvclass.partition_set(eqvclass.new_equivalence(eqvclass.init, 1, 3), A)), !IO),
    show("eqvclass.partition_list/1=", (pred(A::out) is nondet :-
        A : list.list(set.set(int)) =
            eqvclass.partition_list(eqvclass.new_equivalence(eqvclass.init, 1, 3))), !IO),
    show("eqvclass.partition_list/2", (pred(A::out) is nondet :-
        eqvclass.partition_list(eqvclass.new_equivalence(eqvclass.init, 1, 3), A)), !IO),
    show("eqvclass.partition_set_to_eqvclass/1=", (pred(A::out) is nondet :-
        A : eqvclass.eqvclass(int) =
            eqvclass.partition_set_to_eqvclass(set.list_to_set([set.list_to_set([1, 2, 3]),
            set.list_to_set([2, 3, 4]), set.list_to_set([1, 3, 4])]))), !IO),
    show("eqvclass.partition_set_to_eqvclass/2", (pred(A::out) is nondet :-
        eqvclass.partition_set_to_eqvclass(set.list_to_set([set.list_to_set([1, 2, 3]),
            set.list_to_set([2, 3, 4]), set.list_to_set([1, 3, 4])]), A)), !IO),
    show("eqvclass.partition_list_to_eqvclass/1=", (pred(A::out) is nondet :-
        A : eqvclass.eqvclass(int) =
            eqvclass.partition_list_to_eqvclass([set.list_to_set([1, 2, 3]),
            set.list_to_set([2, 3, 4]), set.list_to_set([1, 3, 4])])), !IO),
    show("eqvclass.partition_list_to_eqvclass/2", (pred(A::out) is nondet :-
        eqvclass.partition_list_to_eqvclass([set.list_to_set([1, 2, 3]), set.list_to_set([2, 3, 4]),
            set.list_to_set([1, 3, 4])], A)), !IO),
    show("eqvclass.get_equivalent_elements/2=", (pred(A::out) is nondet :-
        A : set.set(int) = eqvclass.get_equivalent_elements(eqvclass.new_equivalence(eqvclass.init,
            1, 3), 1)), !IO),
    show("eqvclass.get_minimum_element/2=", (pred(A::out) is nondet :-
        A : int = eqvclass.get_minimum_element(eqvclass.new_equivalence(eqvclass.init, 1, 3), 1)),
            !IO),
    show("eqvclass.remove_equivalent_elements/2=", (pred(A::out) is nondet :-
        A : eqvclass.eqvclass(int) =
            eqvclass.remove_equivalent_elements(eqvclass.new_equivalence(eqvclass.init, 1, 3), 1)),
            !IO),
    show("eqvclass.remove_equivalent_elements/3", (pred(A::out) is nondet :-
        eqvclass.remove_equivalent_elements(1, eqvclass.new_equivalence(eqvclass.init, 1, 3), A)),
            !IO),
    show("eqvclass.divide_equivalence_classes/2=", (pred(A::out) is nondet :-
        A : eqvclass.eqvclass(int) = eqvclass.divide_equivalence_classes((func(X1) = X1 + 1),
            eqvclass.new_equivalence(eqvclass.init, 1, 3))), !IO).
