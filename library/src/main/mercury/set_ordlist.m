% The sets of the set module, which describes each operation more fully.
:- module set_ordlist.
:- interface.

:- import_module bool.
:- import_module list.

:- type set_ordlist(_T).

    % The two modules have one type and mostly the same names, so a program that
    % imports both gets those of set.
:- pragma later_additions.

    % The sets of no elements and of one.
:- func init = set_ordlist(T).
:- pred init(set_ordlist(_T)::uo) is det.
:- pred singleton_set(T, set_ordlist(T)).
:- mode singleton_set(in, out) is det.
:- mode singleton_set(out, in) is semidet.
:- func make_singleton_set(T) = set_ordlist(T).
:- pred is_singleton(set_ordlist(T)::in, T::out) is semidet.
:- pred empty(set_ordlist(_T)::in) is semidet.
:- pragma obsolete(pred(empty/1), [is_empty/1]).
:- pred is_empty(set_ordlist(T)::in) is semidet.
:- pred non_empty(set_ordlist(T)::in) is semidet.
:- pragma obsolete(pred(non_empty/1), [is_non_empty/1]).
:- pred is_non_empty(set_ordlist(T)::in) is semidet.

    % Membership.
:- pred member(T, set_ordlist(T)).
:- mode member(in, in) is semidet.
:- mode member(out, in) is nondet.
:- pred is_member(T::in, set_ordlist(T)::in, bool::out) is det.
:- pred contains(set_ordlist(T)::in, T::in) is semidet.

    % Add and drop elements. insert_new and remove fail where they would change
    % nothing, and det_remove throws.
:- func insert(set_ordlist(T), T) = set_ordlist(T).
:- pred insert(T::in, set_ordlist(T)::in, set_ordlist(T)::out) is det.
:- pred insert_new(T::in,
    set_ordlist(T)::in, set_ordlist(T)::out) is semidet.
:- func insert_list(set_ordlist(T), list(T)) = set_ordlist(T).
:- pred insert_list(list(T)::in, set_ordlist(T)::in, set_ordlist(T)::out)
    is det.
:- func delete(set_ordlist(T), T) = set_ordlist(T).
:- pred delete(T::in, set_ordlist(T)::in, set_ordlist(T)::out) is det.
:- func delete_list(set_ordlist(T), list(T)) = set_ordlist(T).
:- pred delete_list(list(T)::in, set_ordlist(T)::in, set_ordlist(T)::out)
    is det.
:- pred remove(T::in, set_ordlist(T)::in, set_ordlist(T)::out) is semidet.
:- pred det_remove(T::in, set_ordlist(T)::in, set_ordlist(T)::out) is det.
:- pred remove_list(list(T)::in, set_ordlist(T)::in, set_ordlist(T)::out)
    is semidet.
:- pred det_remove_list(list(T)::in, set_ordlist(T)::in, set_ordlist(T)::out)
    is det.
:- pred remove_least(T::out, set_ordlist(T)::in, set_ordlist(T)::out)
    is semidet.

    % Comparisons.
:- pred equal(set_ordlist(T)::in, set_ordlist(T)::in) is semidet.
:- pred subset(set_ordlist(T)::in, set_ordlist(T)::in) is semidet.
:- pred superset(set_ordlist(T)::in, set_ordlist(T)::in) is semidet.

    % Set algebra. divide gives the elements that pass a test, or are in the
    % first set, and the others.
:- func union(set_ordlist(T), set_ordlist(T)) = set_ordlist(T).
:- pred union(set_ordlist(T)::in, set_ordlist(T)::in, set_ordlist(T)::out)
    is det.
:- func union_list(list(set_ordlist(T))) = set_ordlist(T).
:- pred union_list(list(set_ordlist(T))::in, set_ordlist(T)::out) is det.
:- func power_union(set_ordlist(set_ordlist(T))) = set_ordlist(T).
:- pred power_union(set_ordlist(set_ordlist(T))::in,
    set_ordlist(T)::out) is det.
:- func intersect(set_ordlist(T), set_ordlist(T)) = set_ordlist(T).
:- pred intersect(set_ordlist(T), set_ordlist(T), set_ordlist(T)).
:- mode intersect(in, in, out) is det.
:- mode intersect(in, in, in) is semidet.
:- func intersect_list(list(set_ordlist(T))) = set_ordlist(T).
:- pred intersect_list(list(set_ordlist(T))::in, set_ordlist(T)::out) is det.
:- func power_intersect(set_ordlist(set_ordlist(T)))
    = set_ordlist(T).
:- pred power_intersect(set_ordlist(set_ordlist(T))::in,
    set_ordlist(T)::out) is det.
:- pred intersection_and_differences(set_ordlist(T)::in, set_ordlist(T)::in,
    set_ordlist(T)::out, set_ordlist(T)::out, set_ordlist(T)::out) is det.
:- func difference(set_ordlist(T), set_ordlist(T)) = set_ordlist(T).
:- pred difference(set_ordlist(T)::in, set_ordlist(T)::in,
    set_ordlist(T)::out) is det.
:- pred divide(pred(T)::in(pred(in) is semidet),
    set_ordlist(T)::in, set_ordlist(T)::out, set_ordlist(T)::out) is det.
:- pred divide_by_set(set_ordlist(T)::in, set_ordlist(T)::in,
    set_ordlist(T)::out, set_ordlist(T)::out) is det.

    % Conversions, and the number of elements.
:- func list_to_set(list(T)) = set_ordlist(T).
:- pred list_to_set(list(T)::in, set_ordlist(T)::out) is det.
:- func from_list(list(T)) = set_ordlist(T).
:- func sorted_list_to_set(list(T)) = set_ordlist(T).
:- pred sorted_list_to_set(list(T)::in, set_ordlist(T)::out) is det.
:- func from_sorted_list(list(T)) = set_ordlist(T).
:- func rev_sorted_list_to_set(list(T)) = set_ordlist(T).
:- pred rev_sorted_list_to_set(list(T)::in, set_ordlist(T)::out) is det.
:- func to_sorted_list(set_ordlist(T)) = list(T).
:- pred to_sorted_list(set_ordlist(T)::in, list(T)::out) is det.
:- func count(set_ordlist(T)) = int.
:- pred count(set_ordlist(T)::in, int::out) is det.

    % As for the list of the elements in ascending order.
:- pred all_true(pred(T)::in(pred(in) is semidet), set_ordlist(T)::in)
    is semidet.
:- func filter(pred(T1), set_ordlist(T1)) = set_ordlist(T1).
:- mode filter(pred(in) is semidet, in) = out is det.
:- pred filter(pred(T1), set_ordlist(T1), set_ordlist(T1)).
:- mode filter(pred(in) is semidet, in, out) is det.
:- pred filter(pred(T1), set_ordlist(T1), set_ordlist(T1), set_ordlist(T1)).
:- mode filter(pred(in) is semidet, in, out, out) is det.
:- func filter_map(func(T1) = T2, set_ordlist(T1)) = set_ordlist(T2).
:- mode filter_map(func(in) = out is semidet, in) = out is det.
:- pred filter_map(pred(T1, T2), set_ordlist(T1), set_ordlist(T2)).
:- mode filter_map(pred(in, out) is semidet, in, out) is det.
:- func map(func(T1) = T2, set_ordlist(T1)) = set_ordlist(T2).
:- func fold(func(T1, T2) = T2, set_ordlist(T1), T2) = T2.
:- pred fold(pred(T1, T2, T2), set_ordlist(T1), T2, T2).
:- mode fold(pred(in, in, out) is det, in, in, out) is det.
:- mode fold(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode fold(pred(in, di, uo) is det, in, di, uo) is det.
:- mode fold(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode fold(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode fold(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- func foldl(func(T1, T2) = T2, set_ordlist(T1), T2) = T2.
:- pred foldl(pred(T1, T2, T2), set_ordlist(T1), T2, T2).
:- mode foldl(pred(in, in, out) is det, in, in, out) is det.
:- mode foldl(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldl(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldl(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode foldl(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldl(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- pred fold2(pred(T1, T2, T2, T3, T3), set_ordlist(T1),
    T2, T2, T3, T3).
:- mode fold2(pred(in, in, out, in, out) is det, in,
    in, out, in, out) is det.
:- mode fold2(pred(in, in, out, mdi, muo) is det, in,
    in, out, mdi, muo) is det.
:- mode fold2(pred(in, in, out, di, uo) is det, in,
    in, out, di, uo) is det.
:- mode fold2(pred(in, in, out, in, out) is semidet, in,
    in, out, in, out) is semidet.
:- mode fold2(pred(in, in, out, mdi, muo) is semidet, in,
    in, out, mdi, muo) is semidet.
:- mode fold2(pred(in, in, out, di, uo) is semidet, in,
    in, out, di, uo) is semidet.
:- pred foldl2(pred(T1, T2, T2, T3, T3), set_ordlist(T1),
    T2, T2, T3, T3).
:- mode foldl2(pred(in, in, out, in, out) is det, in,
    in, out, in, out) is det.
:- mode foldl2(pred(in, in, out, mdi, muo) is det, in,
    in, out, mdi, muo) is det.
:- mode foldl2(pred(in, in, out, di, uo) is det, in,
    in, out, di, uo) is det.
:- mode foldl2(pred(in, in, out, in, out) is semidet, in,
    in, out, in, out) is semidet.
:- mode foldl2(pred(in, in, out, mdi, muo) is semidet, in,
    in, out, mdi, muo) is semidet.
:- mode foldl2(pred(in, in, out, di, uo) is semidet, in,
    in, out, di, uo) is semidet.
:- pred fold3(pred(T1, T2, T2, T3, T3, T4, T4),
    set_ordlist(T1), T2, T2, T3, T3, T4, T4).
:- mode fold3(pred(in, in, out, in, out, in, out) is det, in,
    in, out, in, out, in, out) is det.
:- mode fold3(pred(in, in, out, in, out, mdi, muo) is det, in,
    in, out, in, out, mdi, muo) is det.
:- mode fold3(pred(in, in, out, in, out, di, uo) is det, in,
    in, out, in, out, di, uo) is det.
:- mode fold3(pred(in, in, out, in, out, in, out) is semidet, in,
    in, out, in, out, in, out) is semidet.
:- mode fold3(pred(in, in, out, in, out, mdi, muo) is semidet, in,
    in, out, in, out, mdi, muo) is semidet.
:- mode fold3(pred(in, in, out, in, out, di, uo) is semidet, in,
    in, out, in, out, di, uo) is semidet.
:- pred foldl3(pred(T1, T2, T2, T3, T3, T4, T4),
    set_ordlist(T1), T2, T2, T3, T3, T4, T4).
:- mode foldl3(pred(in, in, out, in, out, in, out) is det, in,
    in, out, in, out, in, out) is det.
:- mode foldl3(pred(in, in, out, in, out, mdi, muo) is det, in,
    in, out, in, out, mdi, muo) is det.
:- mode foldl3(pred(in, in, out, in, out, di, uo) is det, in,
    in, out, in, out, di, uo) is det.
:- mode foldl3(pred(in, in, out, in, out, in, out) is semidet, in,
    in, out, in, out, in, out) is semidet.
:- mode foldl3(pred(in, in, out, in, out, mdi, muo) is semidet, in,
    in, out, in, out, mdi, muo) is semidet.
:- mode foldl3(pred(in, in, out, in, out, di, uo) is semidet, in,
    in, out, in, out, di, uo) is semidet.
:- pred fold4(pred(T1, T2, T2, T3, T3, T4, T4, T5, T5),
    set_ordlist(T1), T2, T2, T3, T3, T4, T4, T5, T5).
:- mode fold4(
    pred(in, in, out, in, out, in, out, in, out) is det, in,
    in, out, in, out, in, out, in, out) is det.
:- mode fold4(
    pred(in, in, out, in, out, in, out, mdi, muo) is det, in,
    in, out, in, out, in, out, mdi, muo) is det.
:- mode fold4(
    pred(in, in, out, in, out, in, out, di, uo) is det, in,
    in, out, in, out, in, out, di, uo) is det.
:- mode fold4(
    pred(in, in, out, in, out, in, out, in, out) is semidet, in,
    in, out, in, out, in, out, in, out) is semidet.
:- mode fold4(
    pred(in, in, out, in, out, in, out, mdi, muo) is semidet, in,
    in, out, in, out, in, out, mdi, muo) is semidet.
:- mode fold4(
    pred(in, in, out, in, out, in, out, di, uo) is semidet, in,
    in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl4(pred(T1, T2, T2, T3, T3, T4, T4, T5, T5),
    set_ordlist(T1), T2, T2, T3, T3, T4, T4, T5, T5).
:- mode foldl4(
    pred(in, in, out, in, out, in, out, in, out) is det, in,
    in, out, in, out, in, out, in, out) is det.
:- mode foldl4(
    pred(in, in, out, in, out, in, out, mdi, muo) is det, in,
    in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl4(
    pred(in, in, out, in, out, in, out, di, uo) is det, in,
    in, out, in, out, in, out, di, uo) is det.
:- mode foldl4(
    pred(in, in, out, in, out, in, out, in, out) is semidet, in,
    in, out, in, out, in, out, in, out) is semidet.
:- mode foldl4(
    pred(in, in, out, in, out, in, out, mdi, muo) is semidet, in,
    in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl4(
    pred(in, in, out, in, out, in, out, di, uo) is semidet, in,
    in, out, in, out, in, out, di, uo) is semidet.
:- pred fold5(
    pred(T1, T2, T2, T3, T3, T4, T4, T5, T5, T6, T6),
    set_ordlist(T1), T2, T2, T3, T3, T4, T4, T5, T5, T6, T6).
:- mode fold5(
    pred(in, in, out, in, out, in, out, in, out, in, out) is det, in,
    in, out, in, out, in, out, in, out, in, out) is det.
:- mode fold5(
    pred(in, in, out, in, out, in, out, in, out, mdi, muo) is det, in,
    in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode fold5(
    pred(in, in, out, in, out, in, out, in, out, di, uo) is det, in,
    in, out, in, out, in, out, in, out, di, uo) is det.
:- mode fold5(
    pred(in, in, out, in, out, in, out, in, out, in, out) is semidet, in,
    in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode fold5(
    pred(in, in, out, in, out, in, out, in, out, mdi, muo) is semidet, in,
    in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode fold5(
    pred(in, in, out, in, out, in, out, in, out, di, uo) is semidet, in,
    in, out, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl5(
    pred(T1, T2, T2, T3, T3, T4, T4, T5, T5, T6, T6),
    set_ordlist(T1), T2, T2, T3, T3, T4, T4, T5, T5, T6, T6).
:- mode foldl5(
    pred(in, in, out, in, out, in, out, in, out, in, out) is det, in,
    in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldl5(
    pred(in, in, out, in, out, in, out, in, out, mdi, muo) is det, in,
    in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl5(
    pred(in, in, out, in, out, in, out, in, out, di, uo) is det, in,
    in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldl5(
    pred(in, in, out, in, out, in, out, in, out, in, out) is semidet, in,
    in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl5(
    pred(in, in, out, in, out, in, out, in, out, mdi, muo) is semidet, in,
    in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl5(
    pred(in, in, out, in, out, in, out, in, out, di, uo) is semidet, in,
    in, out, in, out, in, out, in, out, di, uo) is semidet.
:- pred fold6(pred(T, A, A, B, B, C, C, D, D, E, E, F, F),
    set_ordlist(T), A, A, B, B, C, C, D, D, E, E, F, F).
:- mode fold6(
    pred(in, in, out, in, out, in, out, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out, in, out, in, out, in, out) is det.
:- mode fold6(
    pred(in, in, out, in, out, in, out, in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode fold6(
    pred(in, in, out, in, out, in, out, in, out, in, out, di, uo) is det,
    in, in, out, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode fold6(
    pred(in, in, out, in, out, in, out, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode fold6(
    pred(in, in, out, in, out, in, out, in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode fold6(
    pred(in, in, out, in, out, in, out, in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl6(pred(T, A, A, B, B, C, C, D, D, E, E, F, F),
    set_ordlist(T), A, A, B, B, C, C, D, D, E, E, F, F).
:- mode foldl6(
    pred(in, in, out, in, out, in, out, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldl6(
    pred(in, in, out, in, out, in, out, in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl6(
    pred(in, in, out, in, out, in, out, in, out, in, out, di, uo) is det,
    in, in, out, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldl6(
    pred(in, in, out, in, out, in, out, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl6(
    pred(in, in, out, in, out, in, out, in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl6(
    pred(in, in, out, in, out, in, out, in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, in, out, in, out, di, uo) is semidet.

    % The elements one by one, in ascending order.
:- pred nondet_member(set_ordlist(T)::in, T::out) is nondet.

    % The number of elements.
:- func ucount(set_ordlist(T)) = uint.
:- pred ucount(set_ordlist(T)::in, uint::out) is det.

:- implementation.

:- import_module int.
:- import_module mutvar.
:- import_module require.
:- use_module private_hashed.
:- use_module private_tree.
:- use_module tree234.
:- use_module uint.

    % Lists suit operations on whole sets, and trees those on one element. A
    % large set has its size and one of the two, and makes the other if that is
    % needed, in a cell that is empty until then. Threads that race to fill it
    % store the same. A small set has a bound on its size, which spares most counting.
:- type set_ordlist(T)
    --->    small(int, list(T))
    ;       listed(int, list(T), mutvar(index(T)))
    ;       edited(int, index(T), mutvar(list(T)), edits(T))
    where equality is equal, comparison is compare_sets.

:- type index(T) == tree234.tree234(T, {}).

    % The greatest element that has come or gone since a list was last made, and
    % that list. The new list shares what lies beyond, so a loop that takes the
    % least element and lists the set again does not copy it each time. A set
    % that runs as a hash table has had too many edits for that to pay.
:- type edits(T)
    --->    edits(T, list(T))
    ;       anywhere.

:- func most_in_small = int.

most_in_small = 32.

    % A set that is made from a list is likely to be searched, so it gets a cell
    % for its tree sooner.
:- func most_to_scan = int.

most_to_scan = 8.

:- func ascending(list(T)) = set_ordlist(T).

ascending(Xs) = small_up_to(most_in_small, Xs).

:- func small_up_to(int, list(T)) = set_ordlist(T).

small_up_to(Most, Xs) = Set :-
    Size = length(Xs),
    ( if Size =< Most then
        Set = small(Size, Xs)
    else
        Set = listed(Size, Xs, Cell),
        promise_pure ( impure new_mutvar(tree234.init, Cell) )
    ).

:- func at_most(int, list(T)) = set_ordlist(T).

at_most(Bound, Xs) = ( if Bound =< most_in_small then small(Bound, Xs) else ascending(Xs) ).

    % The set that has this size and tree, and differs from a large one in X.
:- func edit(set_ordlist(T), T, int, index(T)) = set_ordlist(T).

edit(Old, X, Size, Tree) = edited(Size, Tree, Cell, Edits) :-
    promise_pure ( impure new_mutvar([], Cell) ),
    promise_equivalent_solutions [Edits] (
        ( Old = small(_, Xs) ; Old = listed(_, Xs, _) ),
        Edits = edits(X, Xs)
    ;
        Old = edited(_, _, List, Earlier),
        Edits = one_more(X, Tree, List, Earlier)
    ).

    % Either result describes the same list.
:- func one_more(T, index(T), mutvar(list(T)), edits(T)) = edits(T).
:- pragma promise_pure(func(one_more/4)).

one_more(X, Tree, List, Earlier) = Edits :-
    impure get_mutvar(List, Xs),
    ( if Xs = [_ | _] then
        Edits = edits(X, Xs)
    else if Earlier = edits(Greatest, Base), not private_hashed.is_hashed(Tree) then
        Edits = ( if X @> Greatest then edits(X, Base) else Earlier )
    else
        Edits = anywhere
    ).

:- func list_in(mutvar(list(T)), edits(T), index(T)) = list(T).
:- pragma promise_pure(func(list_in/3)).
:- pragma no_inline(func(list_in/3)).

list_in(Cell, Edits, Tree) = Xs :-
    impure get_mutvar(Cell, Known),
    ( if Known = [] then
        (
            Edits = edits(Greatest, Base),
            Untouched = drop_while((pred(X::in) is semidet :- X @=< Greatest), Base),
            Xs = private_tree.keys_up_to(Greatest, Tree, Untouched)
        ;
            Edits = anywhere,
            Xs = tree234.keys(Tree)
        ),
        impure set_mutvar(Cell, Xs)
    else
        Xs = Known
    ).

:- func tree_in(mutvar(index(T)), list(T)) = index(T).
:- pragma promise_pure(func(tree_in/2)).

tree_in(Cell, Xs) = Tree :-
    impure get_mutvar(Cell, Known),
    ( if tree234.is_empty(Known) then
        Tree = private_tree.from_keys(Xs),
        impure set_mutvar(Cell, Tree)
    else
        Tree = Known
    ).

    % The list and the bound of a set that is held as small. This may only decide
    % how a result is found.
:- pred held_small(set_ordlist(T)::in, int::out, list(T)::out) is semidet.

held_small(Set, Bound, Xs) :-
    promise_equivalent_solutions [Bound, Xs] (
        Set = small(Bound, Xs)
    ;
        ( Set = listed(_, _, _) ; Set = edited(_, _, _, _) ),
        fail
    ).

    % The size and the tree of a set that is not held as small. This too may only
    % decide how a result is found.
:- pred large(set_ordlist(T)::in, int::out, index(T)::out) is semidet.

large(Set, Size, Tree) :-
    promise_equivalent_solutions [Size, Tree] (
        Set = small(_, _),
        fail
    ;
        Set = listed(Size, Xs, Cell),
        Tree = tree_in(Cell, Xs)
    ;
        Set = edited(Size, Tree, _, _)
    ).

    % Equal sets can have different bounds, so one may only decide how a result
    % is found.
:- func size_bound(set_ordlist(T)) = int.

size_bound(Set) = Bound :-
    promise_equivalent_solutions [Bound] (
        Set = small(Bound, _) ; Set = listed(Bound, _, _) ; Set = edited(Bound, _, _, _)
    ).

:- pred rises(list(T)::in) is semidet.

rises([]).
rises([X | Xs]) :- ( if Xs = [Next | _] then compare((<), X, Next), rises(Xs) else true ).

to_sorted_list(Set) = Xs :-
    promise_equivalent_solutions [Xs] (
        Set = small(_, Xs)
    ;
        Set = listed(_, Xs, _)
    ;
        Set = edited(_, Tree, Cell, Edits),
        Xs = list_in(Cell, Edits, Tree)
    ).

count(Set) = Size :-
    promise_equivalent_solutions [Size] (
        Set = small(_, Xs),
        Size = length(Xs)
    ;
        Set = listed(Size, _, _)
    ;
        Set = edited(Size, _, _, _)
    ).

equal(A, B) :- count(A, count(B)), to_sorted_list(A, to_sorted_list(B)).

:- pred compare_sets(comparison_result::uo, set_ordlist(T)::in, set_ordlist(T)::in) is det.

compare_sets(Order, A, B) :- to_sorted_list(A, As), compare(Order, As, to_sorted_list(B)).

%-----------------------------------------------------------------------------%
% One element

init = small(0, []).
init(unsafe_promise_unique(set_ordlist.init)).
make_singleton_set(X) = small(1, [X]).
is_singleton(Set, X) :- count(Set) = 1, to_sorted_list(Set) = [X].

:- pragma promise_equivalent_clauses(singleton_set/2).
singleton_set(X::in, Set::out) :- Set = make_singleton_set(X).
singleton_set(X::out, Set::in) :- is_singleton(Set, X).

is_empty(Set) :-
    promise_equivalent_solutions [] (
        Set = small(_, Xs),
        Xs = []
    ;
        Set = listed(_, Xs, _),
        Xs = []
    ;
        Set = edited(Size, _, _, _),
        Size = 0
    ).
empty(Set) :- set_ordlist.is_empty(Set).
non_empty(Set) :- not set_ordlist.is_empty(Set).
is_non_empty(Set) :- not set_ordlist.is_empty(Set).

:- pragma promise_equivalent_clauses(member/2).
member(X::in, Set::in) :- set_ordlist.contains(Set, X).
member(X::out, Set::in) :- list.member(X, to_sorted_list(Set)).

is_member(X, Set, pred_to_bool(set_ordlist.contains(Set, X))).

contains(Set, X) :-
    ( if large(Set, _, Tree) then
        tree234.search(Tree, X, _)
    else
        list.contains(to_sorted_list(Set), X)
    ).

insert_new(X, Set, Larger) :-
    ( if large(Set, Size, Tree) then
        tree234.insert(X, {}, Tree, Wider),
        Larger = edit(Set, X, Size + 1, Wider)
    else
        place(X, to_sorted_list(Set), Xs),
        Larger = at_most(size_bound(Set) + 1, Xs)
    ).

:- pred place(T::in, list(T)::in, list(T)::out) is semidet.
place(X, [], [X]).
place(X, List @ [Y | Ys], Placed) :-
    compare(Order, X, Y),
    (
        Order = (<),
        Placed = [X | List]
    ;
        Order = (>),
        place(X, Ys, Rest),
        Placed = [Y | Rest]
    ).

remove(X, Set, Smaller) :-
    ( if large(Set, Size, Tree) then
        tree234.remove(X, _, Tree, Rest),
        Smaller = edit(Set, X, Size - 1, Rest)
    else
        delete_first(to_sorted_list(Set), X, Xs),
        Smaller = small(size_bound(Set) - 1, Xs)
    ).

remove_least(X, Set, Smaller) :-
    ( if large(Set, Size, Tree) then
        tree234.remove_smallest(X, _, Tree, Rest),
        Smaller = edit(Set, X, Size - 1, Rest)
    else
        to_sorted_list(Set) = [X | Xs],
        Smaller = small(size_bound(Set) - 1, Xs)
    ).

insert(X, !Set) :- ( if insert_new(X, !Set) then true else true ).
delete(X, !Set) :- ( if set_ordlist.remove(X, !Set) then true else true ).
det_remove(X, !Set) :-
    ( if set_ordlist.remove(X, !Set) then true else unexpected($pred, "remove failed") ).
insert(Set, X) = Result :- set_ordlist.insert(X, Set, Result).
delete(Set, X) = Result :- set_ordlist.delete(X, Set, Result).

insert_list(Xs, Set, union(Set, list_to_set(Xs))).
delete_list(Xs, Set, difference(Set, list_to_set(Xs))).
remove_list(Xs, !Set) :- list.foldl(set_ordlist.remove, Xs, !Set).
det_remove_list(Xs, !Set) :-
    ( if remove_list(Xs, !Set) then true else unexpected($pred, "remove_list failed") ).
insert_list(Set, Xs) = Result :- insert_list(Xs, Set, Result).
delete_list(Set, Xs) = Result :- delete_list(Xs, Set, Result).

%-----------------------------------------------------------------------------%
% Two or more sets

    % Whether to go through the first set an element at a time, instead of
    % merging the two.
:- pred much_smaller(set_ordlist(T)::in, set_ordlist(T)::in) is semidet.

much_smaller(Few, Many) :-
    size_bound(Many) > most_in_small,
    size_bound(Few) * 16 < size_bound(Many).

subset(Small, Large) :-
    ( if much_smaller(Small, Large) then
        set_ordlist.all_true(set_ordlist.contains(Large), Small)
    else
        within(to_sorted_list(Small), to_sorted_list(Large))
    ).
superset(Large, Small) :- subset(Small, Large).

:- pred within(list(T)::in, list(T)::in) is semidet.

within([], _).
within(Wanted @ [X | Xs], [Y | Ys]) :-
    compare(Order, X, Y),
    ( Order = (=), within(Xs, Ys)
    ; Order = (>), within(Wanted, Ys)
    ).

union(A, B, Union) :-
    ( if held_small(A, BoundA, As), held_small(B, BoundB, Bs) then
        Union = at_most(BoundA + BoundB, merge_and_remove_dups(As, Bs))
    else
        union_with_large(A, B, Union)
    ).

:- pred union_with_large(set_ordlist(T)::in, set_ordlist(T)::in, set_ordlist(T)::out) is det.

union_with_large(A, B, Union) :-
    ( if much_smaller(A, B) then set_ordlist.fold(set_ordlist.insert, A, B, Union)
    else if much_smaller(B, A) then set_ordlist.fold(set_ordlist.insert, B, A, Union)
    else
        Merged = merge_and_remove_dups(to_sorted_list(A), to_sorted_list(B)),
        Union = at_most(size_bound(A) + size_bound(B), Merged)
    ).

intersect(A, B, Both) :-
    ( if much_smaller(A, B) then set_ordlist.filter(set_ordlist.contains(B), A, Both)
    else if much_smaller(B, A) then set_ordlist.filter(set_ordlist.contains(A), B, Both)
    else Both = at_most(size_bound(A), list.intersect(to_sorted_list(A), to_sorted_list(B)))
    ).

difference(A, B, Rest) :-
    ( if much_smaller(A, B) then divide(set_ordlist.contains(B), A, _, Rest)
    else if much_smaller(B, A) then set_ordlist.fold(set_ordlist.delete, B, A, Rest)
    else Rest = at_most(size_bound(A), without(to_sorted_list(A), to_sorted_list(B)))
    ).

union(A, B) = Result :- union(A, B, Result).
intersect(A, B) = Result :- intersect(A, B, Result).
difference(A, B) = Result :- difference(A, B, Result).

:- func without(list(T), list(T)) = list(T).
without(Xs, Ys) = Kept :-
    ( if Xs = [X | MoreXs], Ys = [Y | MoreYs] then
        compare(Order, X, Y),
        ( Order = (<), Kept = [X | without(MoreXs, Ys)]
        ; Order = (=), Kept = without(MoreXs, MoreYs)
        ; Order = (>), Kept = without(Xs, MoreYs)
        )
    else
        Kept = Xs
    ).

    % Joining neighbours in rounds handles each element a logarithmic number of
    % times, and lets a large set keep its tree when the others are small.
union_list([]) = set_ordlist.init.
union_list([Set]) = Set.
union_list(Sets @ [_, _ | _]) = union_list(join_pairs(Sets)).

:- func join_pairs(list(set_ordlist(T))) = list(set_ordlist(T)).

join_pairs(Sets) = ( if Sets = [A, B | Rest] then [union(A, B) | join_pairs(Rest)] else Sets ).

union_list(Sets, union_list(Sets)).
intersect_list(Sets, intersect_list(Sets)).
intersect_list([]) = set_ordlist.init.
intersect_list([Set | Sets]) = list.foldl(set_ordlist.intersect, Sets, Set).
power_union(Sets) = union_list(to_sorted_list(Sets)).
power_intersect(Sets) = intersect_list(to_sorted_list(Sets)).
power_union(Sets, power_union(Sets)).
power_intersect(Sets, power_intersect(Sets)).

intersection_and_differences(A, B, Both, difference(A, Both), difference(B, Both)) :-
    Both = intersect(A, B).
divide_by_set(Divider, Set, intersect(Set, Divider), difference(Set, Divider)).

%-----------------------------------------------------------------------------%
% Lists and traversals

list_to_set(Xs) = small_up_to(most_to_scan, ( if rises(Xs) then Xs else sort_and_remove_dups(Xs) )).
from_list(Xs) = list_to_set(Xs).
sorted_list_to_set(Xs) = ascending(remove_adjacent_dups(Xs)).
from_sorted_list(Xs) = sorted_list_to_set(Xs).
rev_sorted_list_to_set(Xs) = sorted_list_to_set(reverse(Xs)).
list_to_set(Xs, list_to_set(Xs)).
sorted_list_to_set(Xs, sorted_list_to_set(Xs)).
rev_sorted_list_to_set(Xs, rev_sorted_list_to_set(Xs)).
to_sorted_list(Set, to_sorted_list(Set)).
count(Set, count(Set)).

all_true(Test, Set) :- list.all_true(Test, to_sorted_list(Set)).
divide(Test, Set, ascending(Passed), ascending(Failed)) :-
    list.filter(Test, to_sorted_list(Set), Passed, Failed).
filter(Test, Set) = ascending(list.filter(Test, to_sorted_list(Set))).
filter(Test, Set, set_ordlist.filter(Test, Set)).
filter(Test, Set, Passed, Failed) :- divide(Test, Set, Passed, Failed).
map(F, Set) = list_to_set(list.map(F, to_sorted_list(Set))).
filter_map(F, Set) = list_to_set(list.filter_map(F, to_sorted_list(Set))).
filter_map(P, Set, list_to_set(Ys)) :- list.filter_map(P, to_sorted_list(Set), Ys).

fold(F, Set, Acc) = list.foldl(F, to_sorted_list(Set), Acc).
foldl(F, Set, Acc) = list.foldl(F, to_sorted_list(Set), Acc).

fold(P, Set, !A) :- list.foldl(P, to_sorted_list(Set), !A).
foldl(P, Set, !A) :- list.foldl(P, to_sorted_list(Set), !A).

fold2(P, Set, !A1, !A2) :- list.foldl2(P, to_sorted_list(Set), !A1, !A2).
foldl2(P, Set, !A1, !A2) :- list.foldl2(P, to_sorted_list(Set), !A1, !A2).

fold3(P, Set, !A1, !A2, !A3) :- list.foldl3(P, to_sorted_list(Set), !A1, !A2, !A3).
foldl3(P, Set, !A1, !A2, !A3) :- list.foldl3(P, to_sorted_list(Set), !A1, !A2, !A3).

fold4(P, Set, !A1, !A2, !A3, !A4) :- list.foldl4(P, to_sorted_list(Set), !A1, !A2, !A3, !A4).
foldl4(P, Set, !A1, !A2, !A3, !A4) :- list.foldl4(P, to_sorted_list(Set), !A1, !A2, !A3, !A4).

fold5(P, Set, !A1, !A2, !A3, !A4, !A5) :-
    list.foldl5(P, to_sorted_list(Set), !A1, !A2, !A3, !A4, !A5).
foldl5(P, Set, !A1, !A2, !A3, !A4, !A5) :-
    list.foldl5(P, to_sorted_list(Set), !A1, !A2, !A3, !A4, !A5).

fold6(P, Set, !A1, !A2, !A3, !A4, !A5, !A6) :-
    list.foldl6(P, to_sorted_list(Set), !A1, !A2, !A3, !A4, !A5, !A6).
foldl6(P, Set, !A1, !A2, !A3, !A4, !A5, !A6) :-
    list.foldl6(P, to_sorted_list(Set), !A1, !A2, !A3, !A4, !A5, !A6).

nondet_member(Set, X) :- list.member(X, to_sorted_list(Set)).
ucount(Set) = uint.cast_from_int(count(Set)).
ucount(Set, ucount(Set)).
