% Sets held as balanced trees. They are those of set_tree234.
:- module set_bbbtree.
:- interface.

:- import_module bool.
:- import_module list.

    % The extreme elements.
:- pred least(set_bbbtree(T), T).
:- mode least(in, out) is semidet.
:- mode least(in, in) is semidet.
:- pred largest(set_bbbtree(T), T).
:- mode largest(in, out) is semidet.
:- mode largest(in, in) is semidet.

    % The sets of no elements and of one.
:- type set_bbbtree(T).
:- func init = set_bbbtree(T).
:- pred init(set_bbbtree(T)::uo) is det.
:- pred singleton_set(T, set_bbbtree(T)).
:- mode singleton_set(in, out) is det.
:- mode singleton_set(in, in) is semidet.
:- mode singleton_set(out, in) is semidet.
:- func make_singleton_set(T) = set_bbbtree(T).
:- pred is_singleton(set_bbbtree(T)::in, T::out) is semidet.
:- pred empty(set_bbbtree(T)::in) is semidet.
:- pred is_empty(set_bbbtree(T)::in) is semidet.
:- pred non_empty(set_bbbtree(T)::in) is semidet.
:- pred is_non_empty(set_bbbtree(T)::in) is semidet.

    % Membership.
:- pred member(T, set_bbbtree(T)).
:- mode member(in, in) is semidet.
:- mode member(out, in) is nondet.
:- pred is_member(T::in, set_bbbtree(T)::in, bool::out) is det.
:- pred contains(set_bbbtree(T)::in, T::in) is semidet.

    % Add and drop elements. insert_new and remove fail where they would change
    % nothing, and det_remove throws.
:- func insert(set_bbbtree(T), T) = set_bbbtree(T).
:- pred insert(T, set_bbbtree(T), set_bbbtree(T)).
:- mode insert(di, di, uo) is det.
:- mode insert(in, in, out) is det.
:- pred insert_new(T::in,
    set_bbbtree(T)::in, set_bbbtree(T)::out) is semidet.
:- func insert_list(set_bbbtree(T), list(T)) = set_bbbtree(T).
:- pred insert_list(list(T)::in,
    set_bbbtree(T)::in, set_bbbtree(T)::out) is det.
:- func delete(set_bbbtree(T), T) = set_bbbtree(T).
:- pred delete(T, set_bbbtree(T), set_bbbtree(T)).
:- mode delete(in, di, uo) is det.
:- mode delete(in, in, out) is det.
:- func delete_list(set_bbbtree(T), list(T)) = set_bbbtree(T).
:- pred delete_list(list(T)::in,
    set_bbbtree(T)::in, set_bbbtree(T)::out) is det.
:- pred remove(T::in, set_bbbtree(T)::in, set_bbbtree(T)::out) is semidet.
:- pred det_remove(T::in, set_bbbtree(T)::in, set_bbbtree(T)::out) is det.
:- pred remove_list(list(T)::in,
    set_bbbtree(T)::in, set_bbbtree(T)::out) is semidet.
:- pred det_remove_list(list(T)::in,
    set_bbbtree(T)::in, set_bbbtree(T)::out) is det.
:- pred remove_least(T::out,
    set_bbbtree(T)::in, set_bbbtree(T)::out) is semidet.
:- pred remove_largest(T::out,
    set_bbbtree(T)::in, set_bbbtree(T)::out) is semidet.

    % Comparisons.
:- pred equal(set_bbbtree(T)::in, set_bbbtree(T)::in) is semidet.
:- pred subset(set_bbbtree(T)::in, set_bbbtree(T)::in) is semidet.
:- pred superset(set_bbbtree(T)::in, set_bbbtree(T)::in) is semidet.

    % Set algebra.
:- func union(set_bbbtree(T), set_bbbtree(T)) = set_bbbtree(T).
:- pred union(set_bbbtree(T)::in, set_bbbtree(T)::in,
    set_bbbtree(T)::out) is det.
:- func union_list(list(set_bbbtree(T))) = set_bbbtree(T).
:- func power_union(set_bbbtree(set_bbbtree(T))) = set_bbbtree(T).
:- pred power_union(set_bbbtree(set_bbbtree(T))::in,
    set_bbbtree(T)::out) is det.
:- func intersect(set_bbbtree(T), set_bbbtree(T)) = set_bbbtree(T).
:- pred intersect(set_bbbtree(T)::in, set_bbbtree(T)::in,
    set_bbbtree(T)::out) is det.
:- func intersect_list(list(set_bbbtree(T))) = set_bbbtree(T).
:- func power_intersect(set_bbbtree(set_bbbtree(T))) = set_bbbtree(T).
:- pred power_intersect(set_bbbtree(set_bbbtree(T))::in, set_bbbtree(T)::out)
    is det.
:- func difference(set_bbbtree(T), set_bbbtree(T)) = set_bbbtree(T).
:- pred difference(set_bbbtree(T)::in, set_bbbtree(T)::in,
    set_bbbtree(T)::out) is det.

    % Conversions, and the number of elements.
:- func list_to_set(list(T)) = set_bbbtree(T).
:- pred list_to_set(list(T)::in, set_bbbtree(T)::out) is det.
:- func from_list(list(T)) = set_bbbtree(T).
:- func sorted_list_to_set(list(T)) = set_bbbtree(T).
:- pred sorted_list_to_set(list(T)::in, set_bbbtree(T)::out) is det.
:- pred sorted_list_to_set_len(list(T)::in, set_bbbtree(T)::out,
    int::in) is det.
:- func rev_sorted_list_to_set(list(T)) = set_bbbtree(T).
:- pred rev_sorted_list_to_set(list(T)::in, set_bbbtree(T)::out) is det.
:- pred rev_sorted_list_to_set_len(list(T)::in, set_bbbtree(T)::out,
    int::in) is det.
:- func from_sorted_list(list(T)) = set_bbbtree(T).
:- func to_sorted_list(set_bbbtree(T)) = list(T).
:- pred to_sorted_list(set_bbbtree(T), list(T)).
:- mode to_sorted_list(di, uo) is det.
:- mode to_sorted_list(in, out) is det.
:- func count(set_bbbtree(T)) = int.
:- pred count(set_bbbtree(T)::in, int::out) is det.

    % As for the list of the elements in ascending order.
:- pred all_true(pred(T)::in(pred(in) is semidet), set_bbbtree(T)::in)
    is semidet.
:- pred filter(pred(T)::in(pred(in) is semidet),
    set_bbbtree(T)::in, set_bbbtree(T)::out) is det.
:- pred filter(pred(T)::in(pred(in) is semidet),
    set_bbbtree(T)::in, set_bbbtree(T)::out, set_bbbtree(T)::out) is det.
:- func filter_map(func(T1) = T2, set_bbbtree(T1)) = set_bbbtree(T2).
:- mode filter_map(func(in) = out is semidet, in) = out is det.
:- func map(func(T1) = T2, set_bbbtree(T1)) = set_bbbtree(T2).
:- func fold(func(T1, T2) = T2, set_bbbtree(T1), T2) = T2.
:- pred fold(pred(T1, T2, T2), set_bbbtree(T1), T2, T2).
:- mode fold(pred(in, in, out) is det, in, in, out) is det.
:- mode fold(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode fold(pred(in, di, uo) is det, in, di, uo) is det.
:- mode fold(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode fold(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode fold(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- pred fold2(pred(T1, T2, T2, T3, T3), set_bbbtree(T1),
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
:- pred fold3(pred(T1, T2, T2, T3, T3, T4, T4),
    set_bbbtree(T1), T2, T2, T3, T3, T4, T4).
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
:- pred fold4(pred(T1, T2, T2, T3, T3, T4, T4, T5, T5),
    set_bbbtree(T1), T2, T2, T3, T3, T4, T4, T5, T5).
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
:- pred fold5(
    pred(T1, T2, T2, T3, T3, T4, T4, T5, T5, T6, T6),
    set_bbbtree(T1), T2, T2, T3, T3, T4, T4, T5, T5, T6, T6).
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
:- pred fold6(
    pred(T1, T2, T2, T3, T3, T4, T4, T5, T5, T6, T6, T7, T7),
    set_bbbtree(T1), T2, T2, T3, T3, T4, T4, T5, T5, T6, T6, T7, T7).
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

:- implementation.

:- import_module deconstruct.
:- use_module set_tree234.
:- use_module tree234.

:- type set_bbbtree(T) == set_tree234.set_tree234(T).

init = set_tree234.init.
singleton_set(X, Set) :- set_tree234.singleton_set(X, Set).
make_singleton_set(X) = set_tree234.make_singleton_set(X).
empty(Set) :- set_tree234.empty(Set).
is_empty(Set) :- set_tree234.is_empty(Set).
non_empty(Set) :- set_tree234.non_empty(Set).
is_non_empty(Set) :- set_tree234.is_non_empty(Set).
is_singleton(Set, X) :- set_tree234.is_singleton(Set, X).
member(X, Set) :- set_tree234.member(X, Set).
contains(Set, X) :- set_tree234.contains(Set, X).
insert_new(X, !Set) :- set_tree234.insert_new(X, !Set).
insert_list(List, !Set) :- set_tree234.insert_list(List, !Set).
delete_list(List, !Set) :- set_tree234.delete_list(List, !Set).
remove(X, !Set) :- set_tree234.remove(X, !Set).
det_remove(X, !Set) :- set_tree234.det_remove(X, !Set).
remove_list(List, !Set) :- set_tree234.remove_list(List, !Set).
det_remove_list(List, !Set) :- set_tree234.det_remove_list(List, !Set).
remove_least(X, !Set) :- set_tree234.remove_least(X, !Set).
equal(SetA, SetB) :- set_tree234.equal(SetA, SetB).
subset(SetA, SetB) :- set_tree234.subset(SetA, SetB).
superset(SetA, SetB) :- set_tree234.superset(SetA, SetB).
union(SetA, SetB) = set_tree234.union(SetA, SetB).
union(SetA, SetB, SetC) :- set_tree234.union(SetA, SetB, SetC).
union_list(List) = set_tree234.union_list(List).
power_union(Set) = set_tree234.power_union(Set).
power_union(SetA, SetB) :- set_tree234.power_union(SetA, SetB).
intersect(SetA, SetB) = set_tree234.intersect(SetA, SetB).
intersect(SetA, SetB, SetC) :- set_tree234.intersect(SetA, SetB, SetC).
intersect_list(List) = set_tree234.intersect_list(List).
power_intersect(Set) = set_tree234.power_intersect(Set).
power_intersect(SetA, SetB) :- set_tree234.power_intersect(SetA, SetB).
difference(SetA, SetB) = set_tree234.difference(SetA, SetB).
difference(SetA, SetB, SetC) :- set_tree234.difference(SetA, SetB, SetC).
list_to_set(List) = set_tree234.list_to_set(List).
list_to_set(List, Set) :- set_tree234.list_to_set(List, Set).
from_list(List) = set_tree234.from_list(List).
sorted_list_to_set(List) = set_tree234.sorted_list_to_set(List).
sorted_list_to_set(List, Set) :- set_tree234.sorted_list_to_set(List, Set).
rev_sorted_list_to_set(List) = set_tree234.rev_sorted_list_to_set(List).
rev_sorted_list_to_set(List, Set) :- set_tree234.rev_sorted_list_to_set(List, Set).
to_sorted_list(Set) = set_tree234.to_sorted_list(Set).
count(Set) = set_tree234.count(Set).
all_true(P, Set) :- set_tree234.all_true(P, Set).
filter(P, !Set) :- set_tree234.filter(P, !Set).
filter(P, SetA, SetB, SetC) :- set_tree234.filter(P, SetA, SetB, SetC).
filter_map(F, Set) = set_tree234.filter_map(F, Set).
map(F, Set) = set_tree234.map(F, Set).
fold(F, Set, T2) = set_tree234.fold(F, Set, T2).
fold(P, Set, !T2) :- set_tree234.fold(P, Set, !T2).
fold2(P, Set, !T2, !T3) :- set_tree234.fold2(P, Set, !T2, !T3).
fold3(P, Set, !T2, !T3, !T4) :- set_tree234.fold3(P, Set, !T2, !T3, !T4).
fold4(P, Set, !T2, !T3, !T4, !T5) :- set_tree234.fold4(P, Set, !T2, !T3, !T4, !T5).
fold5(P, Set, !T2, !T3, !T4, !T5, !T6) :- set_tree234.fold5(P, Set, !T2, !T3, !T4, !T5, !T6).
fold6(P, Set, !T2, !T3, !T4, !T5, !T6, !T7) :-
    set_tree234.fold6(P, Set, !T2, !T3, !T4, !T5, !T6, !T7).
init(unsafe_promise_unique(set_tree234.init)).
insert(X, Set, unsafe_promise_unique(set_tree234.insert(X, Set))).
delete(X, Set, unsafe_promise_unique(set_tree234.delete(X, Set))).
to_sorted_list(Set, unsafe_promise_unique(set_tree234.to_sorted_list(Set))).
is_member(X, Set, set_tree234.is_member(Set, X)).
count(Set, set_tree234.count(Set)).
from_sorted_list(Xs) = set_tree234.sorted_list_to_set(Xs).
sorted_list_to_set_len(Xs, set_tree234.sorted_list_to_set(Xs), _).
rev_sorted_list_to_set_len(Xs, set_tree234.rev_sorted_list_to_set(Xs), _).
insert(Set, X) = Result :- set_tree234.insert(X, Set, Result).
insert_list(Set, Xs) = Result :- set_tree234.insert_list(Xs, Set, Result).
delete(Set, X) = Result :- set_tree234.delete(X, Set, Result).
delete_list(Set, Xs) = Result :- set_tree234.delete_list(Xs, Set, Result).

least(Set, X) :- set_tree234.remove_least(Least, Set, _), X = Least.
remove_largest(X, !Set) :- largest(!.Set, X), set_tree234.delete(X, !Set).

    % set_tree234 has no way to its far end but through its representation.
largest(Set, X) :-
    det_arg(Set, canonicalize, 1, Contents),
    dynamic_cast(Contents, Tree : tree234.tree234(_, {})),
    X = tree234.max_key(Tree).
