% Sets held as balanced trees. An operation on one element takes logarithmic
% time, and count constant time. Sets with the same elements unify.
:- module set_tree234.
:- interface.

:- import_module bool.
:- import_module list.
:- import_module set.

    % The sets of no elements and of one.
:- type set_tree234(_T).
:- func init = set_tree234(T).
:- pred singleton_set(T, set_tree234(T)).
:- mode singleton_set(in, out) is det.
:- mode singleton_set(out, in) is semidet.
:- func make_singleton_set(T) = set_tree234(T).
:- pred is_singleton(set_tree234(T)::in, T::out) is semidet.
:- pred empty(set_tree234(_T)::in) is semidet.
:- pragma obsolete(pred(empty/1), [is_empty/1]).
:- pred is_empty(set_tree234(_T)::in) is semidet.
:- pred non_empty(set_tree234(T)::in) is semidet.
:- pragma obsolete(pred(non_empty/1), [is_non_empty/1]).
:- pred is_non_empty(set_tree234(T)::in) is semidet.

    % Membership.
:- pred member(T, set_tree234(T)).
:- mode member(in, in) is semidet.
:- mode member(out, in) is nondet.
:- func is_member(set_tree234(T), T) = bool.
:- pred is_member(set_tree234(T)::in, T::in, bool::out) is det.
:- pred contains(set_tree234(T)::in, T::in) is semidet.

    % Add and drop elements. insert_new and remove fail where they would change
    % nothing, and det_remove throws.
:- func insert(T, set_tree234(T)) = set_tree234(T).
:- pred insert(T::in, set_tree234(T)::in, set_tree234(T)::out) is det.
:- pred insert_new(T::in, set_tree234(T)::in, set_tree234(T)::out) is semidet.
:- func insert_list(list(T), set_tree234(T)) = set_tree234(T).
:- pred insert_list(list(T)::in, set_tree234(T)::in, set_tree234(T)::out)
    is det.
:- func delete(T, set_tree234(T)) = set_tree234(T).
:- pred delete(T::in, set_tree234(T)::in, set_tree234(T)::out) is det.
:- func delete_list(list(T), set_tree234(T)) = set_tree234(T).
:- pred delete_list(list(T)::in, set_tree234(T)::in, set_tree234(T)::out)
    is det.
:- pred remove(T::in, set_tree234(T)::in, set_tree234(T)::out) is semidet.
:- pred det_remove(T::in, set_tree234(T)::in, set_tree234(T)::out) is det.
:- pred remove_list(list(T)::in, set_tree234(T)::in, set_tree234(T)::out)
    is semidet.
:- pred det_remove_list(list(T)::in, set_tree234(T)::in, set_tree234(T)::out)
    is det.
:- pred remove_least(T::out, set_tree234(T)::in, set_tree234(T)::out)
    is semidet.

    % Comparisons.
:- pred equal(set_tree234(T)::in, set_tree234(T)::in) is semidet.
:- pred subset(set_tree234(T)::in, set_tree234(T)::in) is semidet.
:- pred superset(set_tree234(T)::in, set_tree234(T)::in) is semidet.

    % Set algebra. divide gives the elements that pass a test, or are in the
    % first set, and the others.
:- func union(set_tree234(T), set_tree234(T)) = set_tree234(T).
:- pred union(set_tree234(T)::in, set_tree234(T)::in, set_tree234(T)::out)
    is det.
:- func union_list(list(set_tree234(T))) = set_tree234(T).
:- pred union_list(list(set_tree234(T))::in, set_tree234(T)::out) is det.
:- func power_union(set_tree234(set_tree234(T))) = set_tree234(T).
:- pred power_union(set_tree234(set_tree234(T))::in, set_tree234(T)::out)
    is det.
:- func intersect(set_tree234(T), set_tree234(T)) = set_tree234(T).
:- pred intersect(set_tree234(T)::in, set_tree234(T)::in, set_tree234(T)::out)
    is det.
:- func intersect_list(list(set_tree234(T))) = set_tree234(T).
:- pred intersect_list(list(set_tree234(T))::in, set_tree234(T)::out) is det.
:- func power_intersect(set_tree234(set_tree234(T))) = set_tree234(T).
:- pred power_intersect(set_tree234(set_tree234(T))::in, set_tree234(T)::out)
    is det.
:- pred intersection_and_differences(set_tree234(T)::in, set_tree234(T)::in,
    set_tree234(T)::out, set_tree234(T)::out, set_tree234(T)::out) is det.
:- func difference(set_tree234(T), set_tree234(T)) = set_tree234(T).
:- pred difference(set_tree234(T)::in, set_tree234(T)::in, set_tree234(T)::out)
    is det.
:- pred divide(pred(T)::in(pred(in) is semidet),
    set_tree234(T)::in, set_tree234(T)::out, set_tree234(T)::out) is det.
:- pred divide_by_set(set_tree234(T)::in, set_tree234(T)::in,
    set_tree234(T)::out, set_tree234(T)::out) is det.

    % Conversions, and the number of elements.
:- func list_to_set(list(T)) = set_tree234(T).
:- pred list_to_set(list(T)::in, set_tree234(T)::out) is det.
:- func from_list(list(T)) = set_tree234(T).
:- pred from_list(list(T)::in, set_tree234(T)::out) is det.
:- func sorted_list_to_set(list(T)) = set_tree234(T).
:- pred sorted_list_to_set(list(T)::in, set_tree234(T)::out) is det.
:- func rev_sorted_list_to_set(list(T)) = set_tree234(T).
:- pred rev_sorted_list_to_set(list(T)::in, set_tree234(T)::out) is det.
:- func to_sorted_list(set_tree234(T)) = list(T).
:- pred to_sorted_list(set_tree234(T)::in, list(T)::out) is det.
:- func from_set(set.set(T)) = set_tree234(T).
:- func to_set(set_tree234(T)) = set.set(T).
:- func count(set_tree234(T)) = int.

    % As for the list of the elements in ascending order.
:- pred all_true(pred(T)::in(pred(in) is semidet),
    set_tree234(T)::in) is semidet.
:- func filter(pred(T)::in(pred(in) is semidet),
    set_tree234(T)::in) = (set_tree234(T)::out) is det.
:- pred filter(pred(T)::in(pred(in) is semidet),
    set_tree234(T)::in, set_tree234(T)::out) is det.
:- pred filter(pred(T)::in(pred(in) is semidet),
    set_tree234(T)::in, set_tree234(T)::out, set_tree234(T)::out) is det.
:- func filter_map(func(T1) = T2, set_tree234(T1)) = set_tree234(T2).
:- mode filter_map(func(in) = out is semidet, in) = out is det.
:- pred filter_map(pred(T1, T2)::in(pred(in, out) is semidet),
    set_tree234(T1)::in, set_tree234(T2)::out) is det.
:- func map(func(T1) = T2, set_tree234(T1)) = set_tree234(T2).
:- pred map(pred(T1, T2)::in(pred(in, out) is det),
    set_tree234(T1)::in, set_tree234(T2)::out) is det.
:- func fold(func(T1, T2) = T2, set_tree234(T1), T2) = T2.
:- pred fold(pred(T1, T2, T2), set_tree234(T1), T2, T2).
:- mode fold(pred(in, in, out) is det, in, in, out) is det.
:- mode fold(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode fold(pred(in, di, uo) is det, in, di, uo) is det.
:- mode fold(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode fold(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode fold(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- func foldl(func(T1, T2) = T2, set_tree234(T1), T2) = T2.
:- pred foldl(pred(T1, T2, T2), set_tree234(T1), T2, T2).
:- mode foldl(pred(in, in, out) is det, in, in, out) is det.
:- mode foldl(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldl(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldl(pred(in, in, out) is semidet, in, in, out)
    is semidet.
:- mode foldl(pred(in, mdi, muo) is semidet, in, mdi, muo)
    is semidet.
:- mode foldl(pred(in, di, uo) is semidet, in, di, uo)
    is semidet.
:- pred fold2(pred(T1, T2, T2, T3, T3), set_tree234(T1),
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
:- pred foldl2(pred(T1, T2, T2, T3, T3), set_tree234(T1),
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
:- pred fold3(
    pred(T1, T2, T2, T3, T3, T4, T4), set_tree234(T1),
    T2, T2, T3, T3, T4, T4).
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
:- pred foldl3(
    pred(T1, T2, T2, T3, T3, T4, T4), set_tree234(T1),
    T2, T2, T3, T3, T4, T4).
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
:- pred fold4(
    pred(T1, T2, T2, T3, T3, T4, T4, T5, T5), set_tree234(T1),
    T2, T2, T3, T3, T4, T4, T5, T5).
:- mode fold4(pred(in, in, out, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out, in, out) is det.
:- mode fold4(pred(in, in, out, in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, in, out, mdi, muo) is det.
:- mode fold4(pred(in, in, out, in, out, in, out, di, uo) is det,
    in, in, out, in, out, in, out, di, uo) is det.
:- mode fold4(
    pred(in, in, out, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out, in, out) is semidet.
:- mode fold4(
    pred(in, in, out, in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode fold4(
    pred(in, in, out, in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl4(
    pred(T1, T2, T2, T3, T3, T4, T4, T5, T5), set_tree234(T1),
    T2, T2, T3, T3, T4, T4, T5, T5).
:- mode foldl4(pred(in, in, out, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out, in, out) is det.
:- mode foldl4(pred(in, in, out, in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl4(pred(in, in, out, in, out, in, out, di, uo) is det,
    in, in, out, in, out, in, out, di, uo) is det.
:- mode foldl4(
    pred(in, in, out, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl4(
    pred(in, in, out, in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl4(
    pred(in, in, out, in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, di, uo) is semidet.
:- pred fold5(
    pred(T1, T2, T2, T3, T3, T4, T4, T5, T5, T6, T6),
    set_tree234(T1), T2, T2, T3, T3, T4, T4, T5, T5, T6, T6).
:- mode fold5(
    pred(in, in, out, in, out, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out, in, out, in, out) is det.
:- mode fold5(
    pred(in, in, out, in, out, in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode fold5(
    pred(in, in, out, in, out, in, out, in, out, di, uo) is det,
    in, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode fold5(
    pred(in, in, out, in, out, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode fold5(
    pred(in, in, out, in, out, in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode fold5(
    pred(in, in, out, in, out, in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl5(
    pred(T1, T2, T2, T3, T3, T4, T4, T5, T5, T6, T6),
    set_tree234(T1), T2, T2, T3, T3, T4, T4, T5, T5, T6, T6).
:- mode foldl5(
    pred(in, in, out, in, out, in, out, in, out, in, out) is det,
    in, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldl5(
    pred(in, in, out, in, out, in, out, in, out, mdi, muo) is det,
    in, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl5(
    pred(in, in, out, in, out, in, out, in, out, di, uo) is det,
    in, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldl5(
    pred(in, in, out, in, out, in, out, in, out, in, out) is semidet,
    in, in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl5(
    pred(in, in, out, in, out, in, out, in, out, mdi, muo) is semidet,
    in, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl5(
    pred(in, in, out, in, out, in, out, in, out, di, uo) is semidet,
    in, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- pred fold6(
    pred(T1, T2, T2, T3, T3, T4, T4, T5, T5, T6, T6, T7, T7),
    set_tree234(T1), T2, T2, T3, T3, T4, T4, T5, T5, T6, T6, T7, T7).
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
:- pred foldl6(
    pred(T1, T2, T2, T3, T3, T4, T4, T5, T5, T6, T6, T7, T7),
    set_tree234(T1), T2, T2, T3, T3, T4, T4, T5, T5, T6, T6, T7, T7).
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

:- pragma later_additions.

    % The elements one by one, in ascending order.
:- pred nondet_member(set_tree234(T)::in, T::out) is nondet.

    % Another name for sorted_list_to_set.
:- func from_sorted_list(list(T)) = set_tree234(T).

    % The number of elements.
:- func ucount(set_tree234(T)) = uint.

:- implementation.

:- import_module int.
:- import_module require.
:- use_module private_set_forms.
:- use_module private_tree.
:- use_module tree234.
:- use_module uint.

:- type set_tree234(T) =< private_set_forms.tree_set(T)
    --->    set_tree234(int, tree234.tree234(T, {})).

init = set_tree234(0, tree234.init).
make_singleton_set(X) = set_tree234(1, tree234.singleton(X, {})).
is_singleton(set_tree234(1, Tree), tree234.min_key(Tree)).

:- pragma promise_equivalent_clauses(singleton_set/2).
singleton_set(X::in, Set::out) :- Set = make_singleton_set(X).
singleton_set(X::out, Set::in) :- set_tree234.is_singleton(Set, X).

count(set_tree234(Size, _)) = Size.
empty(set_tree234(0, _)).
is_empty(set_tree234(0, _)).
non_empty(Set) :- not set_tree234.is_empty(Set).
is_non_empty(Set) :- not set_tree234.is_empty(Set).

contains(set_tree234(_, Tree), X) :- tree234.search(Tree, X, _).
is_member(Set, X) = pred_to_bool(set_tree234.contains(Set, X)).

:- pragma promise_equivalent_clauses(member/2).
member(X::in, Set::in) :- set_tree234.contains(Set, X).
member(X::out, set_tree234(_, Tree)::in) :- tree234.member(Tree, X, _).

insert_new(X, set_tree234(Size, Old), set_tree234(Size + 1, New)) :-
    tree234.insert(X, {}, Old, New).
remove(X, set_tree234(Size, Old), set_tree234(Size - 1, New)) :- tree234.remove(X, _, Old, New).
remove_least(X, set_tree234(Size, Old), set_tree234(Size - 1, New)) :-
    tree234.remove_smallest(X, _, Old, New).
remove_list(Xs, !Set) :- list.foldl(set_tree234.remove, Xs, !Set).

insert(X, !Set) :- ( if set_tree234.insert_new(X, !Set) then true else true ).
delete(X, !Set) :- ( if set_tree234.remove(X, !Set) then true else true ).
insert_list(Xs, !Set) :- list.foldl(set_tree234.insert, Xs, !Set).
delete_list(Xs, !Set) :- list.foldl(set_tree234.delete, Xs, !Set).
det_remove(X, !Set) :- set_tree234.det_remove_list([X], !Set).
det_remove_list(Xs, !Set) :-
    ( if set_tree234.remove_list(Xs, !Set) then true else unexpected($pred, "remove failed") ).
insert(X, Set) = Result :- set_tree234.insert(X, Set, Result).
delete(X, Set) = Result :- set_tree234.delete(X, Set, Result).
insert_list(Xs, Set) = Result :- set_tree234.insert_list(Xs, Set, Result).
delete_list(Xs, Set) = Result :- set_tree234.delete_list(Xs, Set, Result).

to_sorted_list(set_tree234(_, Tree)) = tree234.keys(Tree).
to_set(Set) = set.sorted_list_to_set(set_tree234.to_sorted_list(Set)).
from_set(Set) = set_tree234(set.count(Set), private_tree.from_keys(set.to_sorted_list(Set))).
list_to_set(Xs) = from_set(set.list_to_set(Xs)).
from_list(Xs) = from_set(set.from_list(Xs)).
sorted_list_to_set(Xs) = from_set(set.sorted_list_to_set(Xs)).
rev_sorted_list_to_set(Xs) = from_set(set.rev_sorted_list_to_set(Xs)).

equal(set_tree234(Size, A), set_tree234(Size, B)) :- tree234.sorted_keys_match(A, tree234.keys(B)).
subset(Small, Large) :- set_tree234.all_true(set_tree234.contains(Large), Small).
superset(Large, Small) :- set_tree234.subset(Small, Large).

union(A, B) =
    ( if count(A) < count(B) then
        set_tree234.union(B, A)
    else
        set_tree234.insert_list(set_tree234.to_sorted_list(B), A)
    ).
intersect(A, B) =
    ( if count(A) > count(B) then
        set_tree234.intersect(B, A)
    else
        set_tree234.filter(set_tree234.contains(B), A)
    ).
difference(A, B) =
    ( if count(A) > count(B) then
        set_tree234.delete_list(set_tree234.to_sorted_list(B), A)
    else
        set_tree234.filter((pred(X::in) is semidet :- not set_tree234.contains(B, X)), A)
    ).

union_list(Sets) = list.foldl(set_tree234.union, Sets, set_tree234.init).
intersect_list([]) = set_tree234.init.
intersect_list([Set | Sets]) = list.foldl(set_tree234.intersect, Sets, Set).
power_union(Sets) = set_tree234.union_list(set_tree234.to_sorted_list(Sets)).
power_intersect(Sets) = set_tree234.intersect_list(set_tree234.to_sorted_list(Sets)).

intersection_and_differences(A, B, Both, OnlyA, set_tree234.difference(B, Both)) :-
    set_tree234.divide_by_set(B, A, Both, OnlyA).
divide_by_set(Divider, Set, In, set_tree234.difference(Set, In)) :-
    In = set_tree234.intersect(Set, Divider).
divide(Test, Set, from_set(Passed), from_set(Failed)) :-
    set.divide(Test, to_set(Set), Passed, Failed).

all_true(Test, set_tree234(_, Tree)) :- private_tree.all_keys(Test, Tree).
filter(Test, Set) = from_set(set.filter(Test, to_set(Set))).
filter(Test, Set, Passed, Failed) :- set_tree234.divide(Test, Set, Passed, Failed).
map(F, Set) = from_set(set.map(F, to_set(Set))).
map(P, Set, set_tree234.list_to_set(Ys)) :- list.map(P, set_tree234.to_sorted_list(Set), Ys).
filter_map(F, Set) = from_set(set.filter_map(F, to_set(Set))).
filter_map(P, Set, set_tree234.list_to_set(Ys)) :-
    list.filter_map(P, set_tree234.to_sorted_list(Set), Ys).

fold(F, set_tree234(_, Tree), Acc) = tree234.foldl((func(X, _, Old) = F(X, Old)), Tree, Acc).
foldl(F, Set, Acc) = set_tree234.fold(F, Set, Acc).
fold(P, set_tree234(_, Tree), !A) :- private_tree.fold_keys(P, Tree, !A).
foldl(P, set_tree234(_, Tree), !A) :- private_tree.fold_keys(P, Tree, !A).
fold2(P, set_tree234(_, Tree), !A1, !A2) :- private_tree.fold_keys2(P, Tree, !A1, !A2).
foldl2(P, set_tree234(_, Tree), !A1, !A2) :- private_tree.fold_keys2(P, Tree, !A1, !A2).
fold3(P, set_tree234(_, Tree), !A1, !A2, !A3) :- private_tree.fold_keys3(P, Tree, !A1, !A2, !A3).
foldl3(P, set_tree234(_, Tree), !A1, !A2, !A3) :- private_tree.fold_keys3(P, Tree, !A1, !A2, !A3).
fold4(P, set_tree234(_, Tree), !A1, !A2, !A3, !A4) :-
    private_tree.fold_keys4(P, Tree, !A1, !A2, !A3, !A4).
foldl4(P, set_tree234(_, Tree), !A1, !A2, !A3, !A4) :-
    private_tree.fold_keys4(P, Tree, !A1, !A2, !A3, !A4).
fold5(P, set_tree234(_, Tree), !A1, !A2, !A3, !A4, !A5) :-
    private_tree.fold_keys5(P, Tree, !A1, !A2, !A3, !A4, !A5).
foldl5(P, set_tree234(_, Tree), !A1, !A2, !A3, !A4, !A5) :-
    private_tree.fold_keys5(P, Tree, !A1, !A2, !A3, !A4, !A5).
fold6(P, set_tree234(_, Tree), !A1, !A2, !A3, !A4, !A5, !A6) :-
    private_tree.fold_keys6(P, Tree, !A1, !A2, !A3, !A4, !A5, !A6).
foldl6(P, set_tree234(_, Tree), !A1, !A2, !A3, !A4, !A5, !A6) :-
    private_tree.fold_keys6(P, Tree, !A1, !A2, !A3, !A4, !A5, !A6).

is_member(Set, X, set_tree234.is_member(Set, X)).
to_sorted_list(Set, set_tree234.to_sorted_list(Set)).
list_to_set(Xs, set_tree234.list_to_set(Xs)).
from_list(Xs, set_tree234.from_list(Xs)).
sorted_list_to_set(Xs, set_tree234.sorted_list_to_set(Xs)).
rev_sorted_list_to_set(Xs, set_tree234.rev_sorted_list_to_set(Xs)).
union(A, B, set_tree234.union(A, B)).
intersect(A, B, set_tree234.intersect(A, B)).
difference(A, B, set_tree234.difference(A, B)).
union_list(Sets, set_tree234.union_list(Sets)).
intersect_list(Sets, set_tree234.intersect_list(Sets)).
power_union(Sets, set_tree234.power_union(Sets)).
power_intersect(Sets, set_tree234.power_intersect(Sets)).
filter(Test, Set, set_tree234.filter(Test, Set)).

nondet_member(set_tree234(_, Tree), X) :- tree234.member(Tree, X, _).
from_sorted_list(Xs) = set_tree234.sorted_list_to_set(Xs).
ucount(Set) = uint.cast_from_int(count(Set)).
