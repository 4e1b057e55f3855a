% Finite sets. An operation on one element takes logarithmic time, and one on
% whole sets linear time. Equal sets unify, and sets are ordered as the
% ascending lists of their elements are.
:- module set.
:- interface.

:- import_module bool.
:- import_module list.
:- use_module set_ordlist.

:- type set(T) == set_ordlist.set_ordlist(T).

    % The empty set.
:- func init = set(T).
:- pred init(set(T)::uo) is det.

    % The set of one element.
:- pred singleton_set(T, set(T)).
:- mode singleton_set(in, out) is det.
:- mode singleton_set(out, in) is semidet.
:- func make_singleton_set(T) = set(T).

    % Tests for no elements, for some, and for exactly one.
:- pred empty(set(T)::in) is semidet.
:- pragma obsolete(pred(empty/1), [is_empty/1]).
:- pred is_empty(set(T)::in) is semidet.
:- pred non_empty(set(T)::in) is semidet.
:- pragma obsolete(pred(non_empty/1), [is_non_empty/1]).
:- pred is_non_empty(set(T)::in) is semidet.
:- pred is_singleton(set(T)::in, T::out) is semidet.

    % Membership. The nondet mode gives the elements in ascending order.
:- pred member(T, set(T)).
:- mode member(in, in) is semidet.
:- mode member(out, in) is nondet.
:- pred is_member(T::in, set(T)::in, bool::out) is det.
:- pred contains(set(T)::in, T::in) is semidet.

    % Add elements. insert_new fails if the element is there already.
:- func insert(set(T), T) = set(T).
:- pred insert(T::in, set(T)::in, set(T)::out) is det.
:- pred insert_new(T::in, set(T)::in, set(T)::out) is semidet.
:- func insert_list(set(T), list(T)) = set(T).
:- pred insert_list(list(T)::in, set(T)::in, set(T)::out) is det.

    % Take elements away, whether or not they are there.
:- func delete(set(T), T) = set(T).
:- pred delete(T::in, set(T)::in, set(T)::out) is det.
:- func delete_list(set(T), list(T)) = set(T).
:- pred delete_list(list(T)::in, set(T)::in, set(T)::out) is det.

    % Take away elements that must be there; otherwise fail, or in the det_
    % versions throw.
:- pred remove(T::in, set(T)::in, set(T)::out) is semidet.
:- pred det_remove(T::in, set(T)::in, set(T)::out) is det.
:- pred remove_list(list(T)::in, set(T)::in, set(T)::out) is semidet.
:- pred det_remove_list(list(T)::in, set(T)::in, set(T)::out) is det.

    % Take away the smallest element.
:- pred remove_least(T::out, set(T)::in, set(T)::out) is semidet.

    % Equality and inclusion of the first set in the second, or the reverse.
:- pred equal(set(T)::in, set(T)::in) is semidet.
:- pred subset(set(T)::in, set(T)::in) is semidet.
:- pred superset(set(T)::in, set(T)::in) is semidet.

    % The elements in any of the sets.
:- func union(set(T), set(T)) = set(T).
:- pred union(set(T)::in, set(T)::in, set(T)::out) is det.
:- func union_list(list(set(T))) = set(T).
:- func power_union(set(set(T))) = set(T).
:- pred power_union(set(set(T))::in, set(T)::out) is det.

    % The elements in all of the sets; of no sets, the empty set.
:- func intersect(set(T), set(T)) = set(T).
:- pred intersect(set(T)::in, set(T)::in, set(T)::out) is det.
:- func intersect_list(list(set(T))) = set(T).
:- func power_intersect(set(set(T))) = set(T).
:- pred power_intersect(set(set(T))::in, set(T)::out) is det.

    % The elements of the first set that are not in the second.
:- func difference(set(T), set(T)) = set(T).
:- pred difference(set(T)::in, set(T)::in, set(T)::out) is det.

    % The elements in both, only in the first, and only in the second.
:- pred intersection_and_differences(set(T)::in, set(T)::in,
    set(T)::out, set(T)::out, set(T)::out) is det.

    % Split a set by a test, or by membership of another set.
:- pred divide(pred(T)::in(pred(in) is semidet), set(T)::in,
    set(T)::out, set(T)::out) is det.
:- pred divide_by_set(set(T)::in, set(T)::in, set(T)::out, set(T)::out) is det.

    % The set of a list's elements.
:- func list_to_set(list(T)) = set(T).
:- pred list_to_set(list(T)::in, set(T)::out) is det.
:- func from_list(list(T)) = set(T).
:- func set(list(T)) = set(T).
:- pragma obsolete(func(set/1), [list_to_set/1]).

    % The same, for a list that strictly ascends or (rev_) descends.
:- func sorted_list_to_set(list(T)) = set(T).
:- pred sorted_list_to_set(list(T)::in, set(T)::out) is det.
:- func rev_sorted_list_to_set(list(T)) = set(T).
:- pred rev_sorted_list_to_set(list(T)::in, set(T)::out) is det.
:- func from_sorted_list(list(T)) = set(T).

    % The elements in ascending order.
:- func to_sorted_list(set(T)) = list(T).
:- pred to_sorted_list(set(T)::in, list(T)::out) is det.

    % The number of elements.
:- func count(set(T)) = int.
:- pred count(set(T)::in, int::out) is det.

    % Whether every element passes the test.
:- pred all_true(pred(T)::in(pred(in) is semidet), set(T)::in) is semidet.

    % Their namesakes in list, over the elements in ascending order.
:- func filter(pred(T1), set(T1)) = set(T1).
:- mode filter(pred(in) is semidet, in) = out is det.
:- pred filter(pred(T1), set(T1), set(T1)).
:- mode filter(pred(in) is semidet, in, out) is det.
:- pred filter(pred(T1), set(T1), set(T1), set(T1)).
:- mode filter(pred(in) is semidet, in, out, out) is det.
:- func filter_map(func(T1) = T2, set(T1)) = set(T2).
:- mode filter_map(func(in) = out is semidet, in) = out is det.
:- pred filter_map(pred(T1, T2), set(T1), set(T2)).
:- mode filter_map(in(pred(in, out) is semidet), in, out) is det.
:- func map(func(T1) = T2, set(T1)) = set(T2).
:- pred map(pred(T1, T2), set(T1), set(T2)).
:- mode map(pred(in, out) is det, in, out) is det.
:- mode map(pred(in, out) is cc_multi, in, out) is cc_multi.
:- mode map(pred(in, out) is semidet, in, out) is semidet.
:- mode map(pred(in, out) is multi, in, out) is multi.
:- mode map(pred(in, out) is nondet, in, out) is nondet.
:- pred map_fold(pred(T1, T2, T3, T3), set(T1), set(T2), T3, T3).
:- mode map_fold(pred(in, out, in, out) is det, in, out, in, out) is det.
:- mode map_fold(pred(in, out, mdi, muo) is det, in, out, mdi, muo) is det.
:- mode map_fold(pred(in, out, di, uo) is det, in, out, di, uo) is det.
:- mode map_fold(pred(in, out, in, out) is semidet, in, out,
    in, out) is semidet.
:- mode map_fold(pred(in, out, mdi, muo) is semidet, in, out,
    mdi, muo) is semidet.
:- mode map_fold(pred(in, out, di, uo) is semidet, in, out,
    di, uo) is semidet.
:- func fold(func(T, A) = A, set(T), A) = A.
:- func foldl(func(T, A) = A, set(T), A) = A.
:- pred fold(pred(T, A, A), set(T), A, A).
:- mode fold(pred(in, in, out) is det, in, in, out) is det.
:- mode fold(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode fold(pred(in, di, uo) is det, in, di, uo) is det.
:- mode fold(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode fold(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode fold(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- pred foldl(pred(T, A, A), set(T), A, A).
:- mode foldl(pred(in, in, out) is det, in, in, out) is det.
:- mode foldl(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldl(pred(in, di, uo) is det, in, di, uo) is det.
:- mode foldl(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode foldl(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldl(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- pred fold2(pred(T, A, A, B, B), set(T), A, A, B, B).
:- mode fold2(pred(in, in, out, in, out) is det, in,
    in, out, in, out) is det.
:- mode fold2(pred(in, in, out, mdi, muo) is det, in,
    in, out, mdi, muo) is det.
:- mode fold2(pred(in, in, out, di, uo) is det, in,
    in, out, di, uo) is det.
:- mode fold2(pred(in, in, out, in, out) is semidet,
    in, in, out, in, out) is semidet.
:- mode fold2(pred(in, in, out, mdi, muo) is semidet,
    in, in, out, mdi, muo) is semidet.
:- mode fold2(pred(in, in, out, di, uo) is semidet,
    in, in, out, di, uo) is semidet.
:- pred foldl2(pred(T, A, A, B, B), set(T), A, A, B, B).
:- mode foldl2(pred(in, in, out, in, out) is det, in,
    in, out, in, out) is det.
:- mode foldl2(pred(in, in, out, mdi, muo) is det, in,
    in, out, mdi, muo) is det.
:- mode foldl2(pred(in, in, out, di, uo) is det, in,
    in, out, di, uo) is det.
:- mode foldl2(pred(in, in, out, in, out) is semidet,
    in, in, out, in, out) is semidet.
:- mode foldl2(pred(in, in, out, mdi, muo) is semidet,
    in, in, out, mdi, muo) is semidet.
:- mode foldl2(pred(in, in, out, di, uo) is semidet,
    in, in, out, di, uo) is semidet.
:- pred fold3(pred(T, A, A, B, B, C, C), set(T), A, A, B, B, C, C).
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
:- pred foldl3(pred(T, A, A, B, B, C, C), set(T), A, A, B, B, C, C).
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
:- pred fold4(pred(T, A, A, B, B, C, C, D, D), set(T), A, A, B, B,
    C, C, D, D).
:- mode fold4(pred(in, in, out, in, out, in, out, in, out) is det, in,
    in, out, in, out, in, out, in, out) is det.
:- mode fold4(pred(in, in, out, in, out, in, out, mdi, muo) is det, in,
    in, out, in, out, in, out, mdi, muo) is det.
:- mode fold4(pred(in, in, out, in, out, in, out, di, uo) is det, in,
    in, out, in, out, in, out, di, uo) is det.
:- mode fold4(pred(in, in, out, in, out, in, out, in, out) is semidet, in,
    in, out, in, out, in, out, in, out) is semidet.
:- mode fold4(pred(in, in, out, in, out, in, out, mdi, muo) is semidet, in,
    in, out, in, out, in, out, mdi, muo) is semidet.
:- mode fold4(pred(in, in, out, in, out, in, out, di, uo) is semidet, in,
    in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl4(pred(T, A, A, B, B, C, C, D, D), set(T), A, A, B, B,
    C, C, D, D).
:- mode foldl4(pred(in, in, out, in, out, in, out, in, out) is det, in,
    in, out, in, out, in, out, in, out) is det.
:- mode foldl4(pred(in, in, out, in, out, in, out, mdi, muo) is det, in,
    in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl4(pred(in, in, out, in, out, in, out, di, uo) is det, in,
    in, out, in, out, in, out, di, uo) is det.
:- mode foldl4(pred(in, in, out, in, out, in, out, in, out) is semidet, in,
    in, out, in, out, in, out, in, out) is semidet.
:- mode foldl4(pred(in, in, out, in, out, in, out, mdi, muo) is semidet, in,
    in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl4(pred(in, in, out, in, out, in, out, di, uo) is semidet, in,
    in, out, in, out, in, out, di, uo) is semidet.
:- pred fold5(pred(T, A, A, B, B, C, C, D, D, E, E), set(T), A, A, B, B,
    C, C, D, D, E, E).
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
:- pred foldl5(pred(T, A, A, B, B, C, C, D, D, E, E), set(T), A, A, B, B,
    C, C, D, D, E, E).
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
:- pred fold6(pred(T, A, A, B, B, C, C, D, D, E, E, F, F), set(T),
    A, A, B, B, C, C, D, D, E, E, F, F).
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
:- pred foldl6(pred(T, A, A, B, B, C, C, D, D, E, E, F, F), set(T),
    A, A, B, B, C, C, D, D, E, E, F, F).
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
:- pred nondet_member(set(T)::in, T::out) is nondet.

    % The number of elements.
:- func ucount(set(T)) = uint.
:- pred ucount(set(T)::in, uint::out) is det.

    % list.map2_foldl, over the elements in ascending order.
:- pred map2_fold(pred(S, T, U, A, A), set(S), set(T), set(U), A, A).
:- mode map2_fold(in(pred(in, out, out, in, out) is det), in, out, out, in, out) is det.
:- mode map2_fold(in(pred(in, out, out, mdi, muo) is det), in, out, out, mdi, muo) is det.
:- mode map2_fold(in(pred(in, out, out, di, uo) is det), in, out, out, di, uo) is det.
:- mode map2_fold(in(pred(in, out, out, in, out) is semidet), in, out, out, in, out) is semidet.
:- mode map2_fold(in(pred(in, out, out, mdi, muo) is semidet), in, out, out, mdi, muo) is semidet.
:- mode map2_fold(in(pred(in, out, out, di, uo) is semidet), in, out, out, di, uo) is semidet.

:- implementation.

init = set_ordlist.init.
init(Set) :- set_ordlist.init(Set).
singleton_set(X, Set) :- set_ordlist.singleton_set(X, Set).
make_singleton_set(X) = set_ordlist.make_singleton_set(X).
empty(Set) :- set_ordlist.empty(Set).
is_empty(Set) :- set_ordlist.is_empty(Set).
non_empty(Set) :- set_ordlist.non_empty(Set).
is_non_empty(Set) :- set_ordlist.is_non_empty(Set).
is_singleton(Set, X) :- set_ordlist.is_singleton(Set, X).
member(X, Set) :- set_ordlist.member(X, Set).
is_member(X, Set, Answer) :- set_ordlist.is_member(X, Set, Answer).
contains(Set, X) :- set_ordlist.contains(Set, X).
insert(Set, X) = set_ordlist.insert(Set, X).
insert(X, !Set) :- set_ordlist.insert(X, !Set).
insert_new(X, !Set) :- set_ordlist.insert_new(X, !Set).
insert_list(Set, List) = set_ordlist.insert_list(Set, List).
insert_list(List, !Set) :- set_ordlist.insert_list(List, !Set).
delete(Set, X) = set_ordlist.delete(Set, X).
delete(X, !Set) :- set_ordlist.delete(X, !Set).
delete_list(Set, List) = set_ordlist.delete_list(Set, List).
delete_list(List, !Set) :- set_ordlist.delete_list(List, !Set).
remove(X, !Set) :- set_ordlist.remove(X, !Set).
det_remove(X, !Set) :- set_ordlist.det_remove(X, !Set).
remove_list(List, !Set) :- set_ordlist.remove_list(List, !Set).
det_remove_list(List, !Set) :- set_ordlist.det_remove_list(List, !Set).
remove_least(X, !Set) :- set_ordlist.remove_least(X, !Set).
equal(SetA, SetB) :- set_ordlist.equal(SetA, SetB).
subset(SetA, SetB) :- set_ordlist.subset(SetA, SetB).
superset(SetA, SetB) :- set_ordlist.superset(SetA, SetB).
union(SetA, SetB) = set_ordlist.union(SetA, SetB).
union(SetA, SetB, SetC) :- set_ordlist.union(SetA, SetB, SetC).
union_list(List) = set_ordlist.union_list(List).
power_union(Set) = set_ordlist.power_union(Set).
power_union(SetA, SetB) :- set_ordlist.power_union(SetA, SetB).
intersect(SetA, SetB) = set_ordlist.intersect(SetA, SetB).
intersect(SetA, SetB, SetC) :- set_ordlist.intersect(SetA, SetB, SetC).
intersect_list(List) = set_ordlist.intersect_list(List).
power_intersect(Set) = set_ordlist.power_intersect(Set).
power_intersect(SetA, SetB) :- set_ordlist.power_intersect(SetA, SetB).
difference(SetA, SetB) = set_ordlist.difference(SetA, SetB).
difference(SetA, SetB, SetC) :- set_ordlist.difference(SetA, SetB, SetC).
intersection_and_differences(SetA, SetB, SetC, SetD, SetE) :-
    set_ordlist.intersection_and_differences(SetA, SetB, SetC, SetD, SetE).
divide(P, SetA, SetB, SetC) :- set_ordlist.divide(P, SetA, SetB, SetC).
divide_by_set(SetA, SetB, SetC, SetD) :- set_ordlist.divide_by_set(SetA, SetB, SetC, SetD).
list_to_set(List) = set_ordlist.list_to_set(List).
list_to_set(List, Set) :- set_ordlist.list_to_set(List, Set).
from_list(List) = set_ordlist.from_list(List).
sorted_list_to_set(List) = set_ordlist.sorted_list_to_set(List).
sorted_list_to_set(List, Set) :- set_ordlist.sorted_list_to_set(List, Set).
from_sorted_list(List) = set_ordlist.from_sorted_list(List).
rev_sorted_list_to_set(List) = set_ordlist.rev_sorted_list_to_set(List).
rev_sorted_list_to_set(List, Set) :- set_ordlist.rev_sorted_list_to_set(List, Set).
to_sorted_list(Set) = set_ordlist.to_sorted_list(Set).
to_sorted_list(Set, List) :- set_ordlist.to_sorted_list(Set, List).
count(Set) = set_ordlist.count(Set).
count(Set, N) :- set_ordlist.count(Set, N).
all_true(P, Set) :- set_ordlist.all_true(P, Set).
filter(P, Set) = set_ordlist.filter(P, Set).
filter(P, SetA, SetB) :- set_ordlist.filter(P, SetA, SetB).
filter(P, SetA, SetB, SetC) :- set_ordlist.filter(P, SetA, SetB, SetC).
filter_map(F, Set) = set_ordlist.filter_map(F, Set).
filter_map(P, SetA, SetB) :- set_ordlist.filter_map(P, SetA, SetB).
map(F, Set) = set_ordlist.map(F, Set).
fold(F, Set, A) = set_ordlist.fold(F, Set, A).
fold(P, Set, !A) :- set_ordlist.fold(P, Set, !A).
foldl(F, Set, A) = set_ordlist.foldl(F, Set, A).
foldl(P, Set, !A) :- set_ordlist.foldl(P, Set, !A).
fold2(P, Set, !A, !B) :- set_ordlist.fold2(P, Set, !A, !B).
foldl2(P, Set, !A, !B) :- set_ordlist.foldl2(P, Set, !A, !B).
fold3(P, Set, !A, !B, !C) :- set_ordlist.fold3(P, Set, !A, !B, !C).
foldl3(P, Set, !A, !B, !C) :- set_ordlist.foldl3(P, Set, !A, !B, !C).
fold4(P, Set, !A, !B, !C, !D) :- set_ordlist.fold4(P, Set, !A, !B, !C, !D).
foldl4(P, Set, !A, !B, !C, !D) :- set_ordlist.foldl4(P, Set, !A, !B, !C, !D).
fold5(P, Set, !A, !B, !C, !D, !E) :- set_ordlist.fold5(P, Set, !A, !B, !C, !D, !E).
foldl5(P, Set, !A, !B, !C, !D, !E) :- set_ordlist.foldl5(P, Set, !A, !B, !C, !D, !E).
fold6(P, Set, !A, !B, !C, !D, !E, !F) :- set_ordlist.fold6(P, Set, !A, !B, !C, !D, !E, !F).
foldl6(P, Set, !A, !B, !C, !D, !E, !F) :- set_ordlist.foldl6(P, Set, !A, !B, !C, !D, !E, !F).

set(Xs) = set.list_to_set(Xs).
map(P, Set, set.list_to_set(Ys)) :- list.map(P, set.to_sorted_list(Set), Ys).
map_fold(P, Set, set.list_to_set(Ys), !A) :- list.map_foldl(P, set.to_sorted_list(Set), Ys, !A).

nondet_member(Set, X) :- set_ordlist.nondet_member(Set, X).
ucount(Set) = set_ordlist.ucount(Set).
ucount(Set, set_ordlist.ucount(Set)).
map2_fold(P, Set, set.list_to_set(Ys), set.list_to_set(Zs), !A) :-
    list.map2_foldl(P, set.to_sorted_list(Set), Ys, Zs, !A).
