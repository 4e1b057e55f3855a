% Sets for which inserting is cheap. They work as those of set_tree234 do, where
% it takes logarithmic time.
:- module set_unordlist.
:- interface.

:- import_module bool.
:- import_module list.

    % The sets of no elements and of one.
:- type set_unordlist(_T).
:- func init = set_unordlist(T).
:- pred init(set_unordlist(_T)::uo) is det.
:- pred singleton_set(T, set_unordlist(T)).
:- mode singleton_set(in, out) is det.
:- mode singleton_set(in, in) is semidet.
:- mode singleton_set(out, in) is semidet.
:- func make_singleton_set(T) = set_unordlist(T).
:- pred is_singleton(set_unordlist(T)::in, T::out) is semidet.
:- pred empty(set_unordlist(_T)::in) is semidet.
:- pragma obsolete(pred(empty/1), [is_empty/1]).
:- pred is_empty(set_unordlist(_T)::in) is semidet.
:- pred non_empty(set_unordlist(_T)::in) is semidet.
:- pragma obsolete(pred(non_empty/1), [is_non_empty/1]).
:- pred is_non_empty(set_unordlist(_T)::in) is semidet.

    % Membership.
:- pred member(T, set_unordlist(T)).
:- mode member(in, in) is semidet.
:- mode member(out, in) is nondet.
:- pred is_member(T::in, set_unordlist(T)::in, bool::out) is det.
:- pred contains(set_unordlist(T)::in, T::in) is semidet.

    % Add and drop elements. insert_new and remove fail where they would change
    % nothing, and det_remove throws.
:- func insert(set_unordlist(T), T) = set_unordlist(T).
:- pred insert(T, set_unordlist(T), set_unordlist(T)).
:- mode insert(di, di, uo) is det.
:- mode insert(in, in, out) is det.
:- pred insert_new(T::in, set_unordlist(T)::in, set_unordlist(T)::out)
    is semidet.
:- func insert_list(set_unordlist(T), list(T))
    = set_unordlist(T).
:- pred insert_list(list(T)::in,
    set_unordlist(T)::in, set_unordlist(T)::out) is det.
:- func delete(set_unordlist(T), T) = set_unordlist(T).
:- pred delete(T, set_unordlist(T), set_unordlist(T)).
:- mode delete(in, di, uo) is det.
:- mode delete(in, in, out) is det.
:- func delete_list(set_unordlist(T), list(T)) = set_unordlist(T).
:- pred delete_list(list(T)::in, set_unordlist(T)::in, set_unordlist(T)::out)
    is det.
:- pred remove(T::in, set_unordlist(T)::in, set_unordlist(T)::out) is semidet.
:- pred det_remove(T::in, set_unordlist(T)::in, set_unordlist(T)::out) is det.
:- pred remove_list(list(T)::in,
    set_unordlist(T)::in, set_unordlist(T)::out) is semidet.
:- pred det_remove_list(list(T)::in,
    set_unordlist(T)::in, set_unordlist(T)::out) is det.
:- pred remove_least(T::out,
    set_unordlist(T)::in, set_unordlist(T)::out) is semidet.

    % Comparisons.
:- pred equal(set_unordlist(T)::in, set_unordlist(T)::in) is semidet.
:- pred subset(set_unordlist(T)::in, set_unordlist(T)::in) is semidet.
:- pred superset(set_unordlist(T)::in, set_unordlist(T)::in) is semidet.

    % Set algebra. divide gives the elements that pass a test, or are in the
    % first set, and the others.
:- func union(set_unordlist(T), set_unordlist(T)) = set_unordlist(T).
:- pred union(set_unordlist(T)::in, set_unordlist(T)::in,
    set_unordlist(T)::out) is det.
:- func union_list(list(set_unordlist(T))) = set_unordlist(T).
:- func power_union(set_unordlist(set_unordlist(T))) = set_unordlist(T).
:- pred power_union(set_unordlist(set_unordlist(T))::in,
    set_unordlist(T)::out) is det.
:- func intersect(set_unordlist(T), set_unordlist(T)) = set_unordlist(T).
:- pred intersect(set_unordlist(T)::in, set_unordlist(T)::in,
    set_unordlist(T)::out) is det.
:- func intersect_list(list(set_unordlist(T))) = set_unordlist(T).
:- func power_intersect(set_unordlist(set_unordlist(T))) = set_unordlist(T).
:- pred power_intersect(set_unordlist(set_unordlist(T))::in,
    set_unordlist(T)::out) is det.
:- func difference(set_unordlist(T), set_unordlist(T)) = set_unordlist(T).
:- pred difference(set_unordlist(T)::in, set_unordlist(T)::in,
    set_unordlist(T)::out) is det.
:- pred divide(pred(T)::in(pred(in) is semidet),
    set_unordlist(T)::in, set_unordlist(T)::out, set_unordlist(T)::out) is det.

    % Conversions, and the number of elements.
:- func list_to_set(list(T)) = set_unordlist(T).
:- pred list_to_set(list(T)::in, set_unordlist(T)::out) is det.
:- func from_list(list(T)) = set_unordlist(T).
:- func sorted_list_to_set(list(T)) = set_unordlist(T).
:- pred sorted_list_to_set(list(T)::in, set_unordlist(T)::out) is det.
:- func from_sorted_list(list(T)) = set_unordlist(T).
:- func rev_sorted_list_to_set(list(T)) = set_unordlist(T).
:- pred rev_sorted_list_to_set(list(T)::in, set_unordlist(T)::out) is det.
:- func to_sorted_list(set_unordlist(T)) = list(T).
:- pred to_sorted_list(set_unordlist(T)::in, list(T)::out) is det.
:- func count(set_unordlist(T)) = int.
:- pred count(set_unordlist(T)::in, int::out) is det.

    % As for the list of the elements in ascending order.
:- pred all_true(pred(T)::in(pred(in) is semidet),
    set_unordlist(T)::in) is semidet.
:- pred filter(pred(T)::in(pred(in) is semidet),
    set_unordlist(T)::in, set_unordlist(T)::out) is det.
:- pred filter(pred(T)::in(pred(in) is semidet),
    set_unordlist(T)::in, set_unordlist(T)::out, set_unordlist(T)::out) is det.
:- func filter_map(func(T1) = T2, set_unordlist(T1)) = set_unordlist(T2).
:- mode filter_map(func(in) = out is semidet, in) = out is det.
:- func map(func(T1) = T2, set_unordlist(T1)) = set_unordlist(T2).
:- func fold(func(T1, T2) = T2, set_unordlist(T1), T2) = T2.
:- pred fold(pred(T1, T2, T2), set_unordlist(T1), T2, T2).
:- mode fold(pred(in, in, out) is det, in, in, out) is det.
:- mode fold(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode fold(pred(in, di, uo) is det, in, di, uo) is det.
:- mode fold(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode fold(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode fold(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- pred fold2(pred(T1, T2, T2, T3, T3), set_unordlist(T1),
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
    set_unordlist(T1), T2, T2, T3, T3, T4, T4).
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
    set_unordlist(T1), T2, T2, T3, T3, T4, T4, T5, T5).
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
    set_unordlist(T1), T2, T2, T3, T3, T4, T4, T5, T5, T6, T6).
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
    set_unordlist(T1), T2, T2, T3, T3, T4, T4, T5, T5, T6, T6, T7, T7).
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

:- pragma later_additions.

    % The elements one by one, in ascending order.
:- pred nondet_member(set_unordlist(T)::in, T::out) is nondet.

    % The number of elements.
:- func ucount(set_unordlist(T)) = uint.
:- pred ucount(set_unordlist(T)::in, uint::out) is det.

:- implementation.

:- use_module private_set_forms.
:- use_module set_tree234.
:- use_module tree234.

:- type set_unordlist(T) =< private_set_forms.tree_set(T)
    --->    set_tree234(int, tree234.tree234(T, {})).

    % The same value, in either direction.
:- func own(set_tree234.set_tree234(T)) = set_unordlist(T).
:- mode own(in) = out is det.
:- mode own(out) = in is det.
:- pragma promise_equivalent_clauses(func(own/1)).

own(Shared::in) = (Own::out) :- private_builtin.unsafe_cast(Shared, Own).
own(Shared::out) = (Own::in) :- private_builtin.unsafe_cast(Own, Shared).

:- func shared(list(set_unordlist(T))) = list(set_tree234.set_tree234(T)).

shared(Sets) = list.map((func(own(Set)) = Set), Sets).

init = own(set_tree234.init).
init(unsafe_promise_unique(own(set_tree234.init))).
singleton_set(X, own(Set)) :- set_tree234.singleton_set(X, Set).
make_singleton_set(X) = own(set_tree234.make_singleton_set(X)).
is_singleton(own(Set), X) :- set_tree234.is_singleton(Set, X).
empty(own(Set)) :- set_tree234.empty(Set).
is_empty(own(Set)) :- set_tree234.is_empty(Set).
non_empty(own(Set)) :- set_tree234.non_empty(Set).
is_non_empty(own(Set)) :- set_tree234.is_non_empty(Set).
member(X, own(Set)) :- set_tree234.member(X, Set).
is_member(X, own(Set), set_tree234.is_member(Set, X)).
contains(own(Set), X) :- set_tree234.contains(Set, X).
insert(own(Set), X) = own(set_tree234.insert(X, Set)).
insert(X, own(Set), unsafe_promise_unique(own(set_tree234.insert(X, Set)))).
insert_new(X, own(Old), own(New)) :- set_tree234.insert_new(X, Old, New).
insert_list(own(Set), Xs) = own(set_tree234.insert_list(Xs, Set)).
insert_list(Xs, own(Old), own(New)) :- set_tree234.insert_list(Xs, Old, New).
delete(own(Set), X) = own(set_tree234.delete(X, Set)).
delete(X, own(Set), unsafe_promise_unique(own(set_tree234.delete(X, Set)))).
delete_list(own(Set), Xs) = own(set_tree234.delete_list(Xs, Set)).
delete_list(Xs, own(Old), own(New)) :- set_tree234.delete_list(Xs, Old, New).
remove(X, own(Old), own(New)) :- set_tree234.remove(X, Old, New).
det_remove(X, own(Old), own(New)) :- set_tree234.det_remove(X, Old, New).
remove_list(Xs, own(Old), own(New)) :- set_tree234.remove_list(Xs, Old, New).
det_remove_list(Xs, own(Old), own(New)) :- set_tree234.det_remove_list(Xs, Old, New).
remove_least(X, own(Old), own(New)) :- set_tree234.remove_least(X, Old, New).
equal(own(A), own(B)) :- set_tree234.equal(A, B).
subset(own(A), own(B)) :- set_tree234.subset(A, B).
superset(own(A), own(B)) :- set_tree234.superset(A, B).
union(own(A), own(B)) = own(set_tree234.union(A, B)).
union(own(A), own(B), own(C)) :- set_tree234.union(A, B, C).
union_list(Sets) = own(set_tree234.union_list(shared(Sets))).
power_union(Sets) = set_unordlist.union_list(set_unordlist.to_sorted_list(Sets)).
power_union(Sets, set_unordlist.power_union(Sets)).
intersect(own(A), own(B)) = own(set_tree234.intersect(A, B)).
intersect(own(A), own(B), own(C)) :- set_tree234.intersect(A, B, C).
intersect_list(Sets) = own(set_tree234.intersect_list(shared(Sets))).
power_intersect(Sets) = set_unordlist.intersect_list(set_unordlist.to_sorted_list(Sets)).
power_intersect(Sets, set_unordlist.power_intersect(Sets)).
difference(own(A), own(B)) = own(set_tree234.difference(A, B)).
difference(own(A), own(B), own(C)) :- set_tree234.difference(A, B, C).
divide(P, own(A), own(B), own(C)) :- set_tree234.divide(P, A, B, C).
list_to_set(Xs) = own(set_tree234.list_to_set(Xs)).
list_to_set(Xs, own(Set)) :- set_tree234.list_to_set(Xs, Set).
from_list(Xs) = own(set_tree234.from_list(Xs)).
sorted_list_to_set(Xs) = own(set_tree234.sorted_list_to_set(Xs)).
sorted_list_to_set(Xs, own(Set)) :- set_tree234.sorted_list_to_set(Xs, Set).
from_sorted_list(Xs) = own(set_tree234.from_sorted_list(Xs)).
rev_sorted_list_to_set(Xs) = own(set_tree234.rev_sorted_list_to_set(Xs)).
rev_sorted_list_to_set(Xs, own(Set)) :- set_tree234.rev_sorted_list_to_set(Xs, Set).
to_sorted_list(own(Set)) = set_tree234.to_sorted_list(Set).
to_sorted_list(own(Set), Xs) :- set_tree234.to_sorted_list(Set, Xs).
count(own(Set)) = set_tree234.count(Set).
count(own(Set), set_tree234.count(Set)).
all_true(P, own(Set)) :- set_tree234.all_true(P, Set).
filter(P, own(Old), own(New)) :- set_tree234.filter(P, Old, New).
filter(P, own(A), own(B), own(C)) :- set_tree234.filter(P, A, B, C).
filter_map(F, own(Set)) = own(set_tree234.filter_map(F, Set)).
map(F, own(Set)) = own(set_tree234.map(F, Set)).
fold(F, own(Set), Acc) = set_tree234.fold(F, Set, Acc).
fold(P, own(Set), !A) :- set_tree234.fold(P, Set, !A).
fold2(P, own(Set), !A1, !A2) :- set_tree234.fold2(P, Set, !A1, !A2).
fold3(P, own(Set), !A1, !A2, !A3) :- set_tree234.fold3(P, Set, !A1, !A2, !A3).
fold4(P, own(Set), !A1, !A2, !A3, !A4) :- set_tree234.fold4(P, Set, !A1, !A2, !A3, !A4).
fold5(P, own(Set), !A1, !A2, !A3, !A4, !A5) :- set_tree234.fold5(P, Set, !A1, !A2, !A3, !A4, !A5).
fold6(P, own(Set), !A1, !A2, !A3, !A4, !A5, !A6) :-
    set_tree234.fold6(P, Set, !A1, !A2, !A3, !A4, !A5, !A6).
nondet_member(own(Set), X) :- set_tree234.nondet_member(Set, X).
ucount(own(Set)) = set_tree234.ucount(Set).
ucount(own(Set), set_tree234.ucount(Set)).
