% Sets held as balanced trees with a count. They are those of set_tree234.
:- module set_ctree234.
:- interface.

:- import_module bool.
:- import_module list.

    % The sets of no elements and of one.
:- type set_ctree234(_T).
:- func init = set_ctree234(T).
:- pred singleton_set(T, set_ctree234(T)).
:- mode singleton_set(in, out) is det.
:- mode singleton_set(out, in) is semidet.
:- func make_singleton_set(T) = set_ctree234(T).
:- pred is_singleton(set_ctree234(T)::in, T::out) is semidet.
:- pred empty(set_ctree234(_T)::in) is semidet.
:- pred is_empty(set_ctree234(_T)::in) is semidet.
:- pred non_empty(set_ctree234(T)::in) is semidet.
:- pred is_non_empty(set_ctree234(T)::in) is semidet.

    % Membership.
:- pred member(T, set_ctree234(T)).
:- mode member(in, in) is semidet.
:- mode member(out, in) is nondet.
:- pred one_member(set_ctree234(T)::in, T::out) is nondet.
:- func is_member(set_ctree234(T), T) = bool.
:- pred is_member(set_ctree234(T)::in, T::in, bool::out) is det.
:- pred contains(set_ctree234(T)::in, T::in) is semidet.

    % Add and drop elements. insert_new and remove fail where they would change
    % nothing, and det_remove throws.
:- func insert(T, set_ctree234(T)) = set_ctree234(T).
:- pred insert(T::in, set_ctree234(T)::in, set_ctree234(T)::out) is det.
:- pred insert_new(T::in, set_ctree234(T)::in, set_ctree234(T)::out)
    is semidet.
:- func insert_list(list(T), set_ctree234(T)) = set_ctree234(T).
:- pred insert_list(list(T)::in, set_ctree234(T)::in, set_ctree234(T)::out)
    is det.
:- func delete(T, set_ctree234(T)) = set_ctree234(T).
:- pred delete(T::in, set_ctree234(T)::in, set_ctree234(T)::out) is det.
:- func delete_list(list(T), set_ctree234(T)) = set_ctree234(T).
:- pred delete_list(list(T)::in, set_ctree234(T)::in, set_ctree234(T)::out)
    is det.
:- pred remove(T::in, set_ctree234(T)::in, set_ctree234(T)::out) is semidet.
:- pred det_remove(T::in, set_ctree234(T)::in, set_ctree234(T)::out) is det.
:- pred remove_list(list(T)::in, set_ctree234(T)::in, set_ctree234(T)::out)
    is semidet.
:- pred det_remove_list(list(T)::in, set_ctree234(T)::in, set_ctree234(T)::out)
    is det.
:- pred remove_least(T::out, set_ctree234(T)::in, set_ctree234(T)::out)
    is semidet.

    % Comparisons.
:- pred equal(set_ctree234(T)::in, set_ctree234(T)::in) is semidet.
:- pred subset(set_ctree234(T)::in, set_ctree234(T)::in) is semidet.
:- pred superset(set_ctree234(T)::in, set_ctree234(T)::in) is semidet.

    % Set algebra. divide gives the elements that pass a test, or are in the
    % first set, and the others.
:- func union(set_ctree234(T), set_ctree234(T)) = set_ctree234(T).
:- pred union(set_ctree234(T)::in, set_ctree234(T)::in, set_ctree234(T)::out)
    is det.
:- func union_list(list(set_ctree234(T))) = set_ctree234(T).
:- pred union_list(list(set_ctree234(T))::in, set_ctree234(T)::out) is det.
:- func power_union(set_ctree234(set_ctree234(T))) = set_ctree234(T).
:- pred power_union(set_ctree234(set_ctree234(T))::in, set_ctree234(T)::out)
    is det.
:- func intersect(set_ctree234(T), set_ctree234(T)) = set_ctree234(T).
:- pred intersect(set_ctree234(T)::in, set_ctree234(T)::in,
    set_ctree234(T)::out) is det.
:- func intersect_list(list(set_ctree234(T))) = set_ctree234(T).
:- func power_intersect(set_ctree234(set_ctree234(T))) = set_ctree234(T).
:- pred intersection_and_differences(set_ctree234(T)::in, set_ctree234(T)::in,
    set_ctree234(T)::out, set_ctree234(T)::out, set_ctree234(T)::out) is det.
:- func difference(set_ctree234(T), set_ctree234(T)) = set_ctree234(T).
:- pred difference(set_ctree234(T)::in, set_ctree234(T)::in,
    set_ctree234(T)::out) is det.
:- pred divide(pred(T)::in(pred(in) is semidet),
    set_ctree234(T)::in, set_ctree234(T)::out, set_ctree234(T)::out) is det.
:- pred divide_by_set(set_ctree234(T)::in, set_ctree234(T)::in,
    set_ctree234(T)::out, set_ctree234(T)::out) is det.

    % Conversions, and the number of elements.
:- func list_to_set(list(T)) = set_ctree234(T).
:- func from_list(list(T)) = set_ctree234(T).
:- func sorted_list_to_set(list(T)) = set_ctree234(T).
:- func rev_sorted_list_to_set(list(T)) = set_ctree234(T).
:- func to_sorted_list(set_ctree234(T)) = list(T).
:- func count(set_ctree234(T)) = int.

    % As for the list of the elements in ascending order.
:- pred all_true(pred(T)::in(pred(in) is semidet),
    set_ctree234(T)::in) is semidet.
:- pred filter(pred(T)::in(pred(in) is semidet),
    set_ctree234(T)::in, set_ctree234(T)::out) is det.
:- pred filter(pred(T)::in(pred(in) is semidet),
    set_ctree234(T)::in, set_ctree234(T)::out, set_ctree234(T)::out) is det.
:- func filter_map(func(T1) = T2, set_ctree234(T1)) = set_ctree234(T2).
:- mode filter_map(func(in) = out is semidet, in) = out is det.
:- pred filter_map(pred(T1, T2)::in(pred(in, out) is semidet),
    set_ctree234(T1)::in, set_ctree234(T2)::out) is det.
:- func map(func(T1) = T2, set_ctree234(T1)) = set_ctree234(T2).
:- pred map(pred(T1, T2)::in(pred(in, out) is det),
    set_ctree234(T1)::in, set_ctree234(T2)::out) is det.
:- func fold(func(T1, T2) = T2, set_ctree234(T1), T2) = T2.
:- pred fold(pred(T1, T2, T2), set_ctree234(T1), T2, T2).
:- mode fold(pred(in, in, out) is det, in, in, out) is det.
:- mode fold(pred(in, mdi, muo) is det, in, mdi, muo) is det.
:- mode fold(pred(in, di, uo) is det, in, di, uo) is det.
:- mode fold(pred(in, in, out) is semidet, in, in, out) is semidet.
:- mode fold(pred(in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode fold(pred(in, di, uo) is semidet, in, di, uo) is semidet.
:- pred fold2(pred(T1, T2, T2, T3, T3), set_ctree234(T1),
    T2, T2, T3, T3).
:- mode fold2(pred(in, in, out, in, out) is det,
    in, in, out, in, out) is det.
:- mode fold2(pred(in, in, out, mdi, muo) is det,
    in, in, out, mdi, muo) is det.
:- mode fold2(pred(in, in, out, di, uo) is det,
    in, in, out, di, uo) is det.
:- mode fold2(pred(in, in, out, in, out) is semidet,
    in, in, out, in, out) is semidet.
:- mode fold2(pred(in, in, out, mdi, muo) is semidet,
    in, in, out, mdi, muo) is semidet.
:- mode fold2(pred(in, in, out, di, uo) is semidet,
    in, in, out, di, uo) is semidet.
:- pred fold3(
    pred(T1, T2, T2, T3, T3, T4, T4), set_ctree234(T1),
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
:- pred fold4(
    pred(T1, T2, T2, T3, T3, T4, T4, T5, T5), set_ctree234(T1),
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
:- pred fold5(
    pred(T1, T2, T2, T3, T3, T4, T4, T5, T5, T6, T6),
    set_ctree234(T1), T2, T2, T3, T3, T4, T4, T5, T5, T6, T6).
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
:- pred fold6(
    pred(T1, T2, T2, T3, T3, T4, T4, T5, T5, T6, T6, T7, T7),
    set_ctree234(T1), T2, T2, T3, T3, T4, T4, T5, T5, T6, T6, T7, T7).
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

    % The distinct depths of the tree's leaves, of which there is one.
:- pred verify_depths(set_ctree234(T)::in, list(int)::out) is det.

:- implementation.

:- import_module deconstruct.
:- import_module int.
:- import_module univ.
:- use_module set_tree234.

:- type set_ctree234(T) == set_tree234.set_tree234(T).

init = set_tree234.init.
singleton_set(X, Set) :- set_tree234.singleton_set(X, Set).
make_singleton_set(X) = set_tree234.make_singleton_set(X).
empty(Set) :- set_tree234.empty(Set).
is_empty(Set) :- set_tree234.is_empty(Set).
non_empty(Set) :- set_tree234.non_empty(Set).
is_non_empty(Set) :- set_tree234.is_non_empty(Set).
is_singleton(Set, X) :- set_tree234.is_singleton(Set, X).
member(X, Set) :- set_tree234.member(X, Set).
is_member(Set, X) = set_tree234.is_member(Set, X).
is_member(Set, X, Answer) :- set_tree234.is_member(Set, X, Answer).
contains(Set, X) :- set_tree234.contains(Set, X).
insert(X, Set) = set_tree234.insert(X, Set).
insert(X, !Set) :- set_tree234.insert(X, !Set).
insert_new(X, !Set) :- set_tree234.insert_new(X, !Set).
insert_list(List, Set) = set_tree234.insert_list(List, Set).
insert_list(List, !Set) :- set_tree234.insert_list(List, !Set).
delete(X, Set) = set_tree234.delete(X, Set).
delete(X, !Set) :- set_tree234.delete(X, !Set).
delete_list(List, Set) = set_tree234.delete_list(List, Set).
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
union_list(List, Set) :- set_tree234.union_list(List, Set).
power_union(Set) = set_tree234.power_union(Set).
power_union(SetA, SetB) :- set_tree234.power_union(SetA, SetB).
intersect(SetA, SetB) = set_tree234.intersect(SetA, SetB).
intersect(SetA, SetB, SetC) :- set_tree234.intersect(SetA, SetB, SetC).
intersect_list(List) = set_tree234.intersect_list(List).
power_intersect(Set) = set_tree234.power_intersect(Set).
difference(SetA, SetB) = set_tree234.difference(SetA, SetB).
difference(SetA, SetB, SetC) :- set_tree234.difference(SetA, SetB, SetC).
intersection_and_differences(SetA, SetB, SetC, SetD, SetE) :-
    set_tree234.intersection_and_differences(SetA, SetB, SetC, SetD, SetE).
divide(P, SetA, SetB, SetC) :- set_tree234.divide(P, SetA, SetB, SetC).
divide_by_set(SetA, SetB, SetC, SetD) :- set_tree234.divide_by_set(SetA, SetB, SetC, SetD).
list_to_set(List) = set_tree234.list_to_set(List).
from_list(List) = set_tree234.from_list(List).
sorted_list_to_set(List) = set_tree234.sorted_list_to_set(List).
rev_sorted_list_to_set(List) = set_tree234.rev_sorted_list_to_set(List).
to_sorted_list(Set) = set_tree234.to_sorted_list(Set).
count(Set) = set_tree234.count(Set).
all_true(P, Set) :- set_tree234.all_true(P, Set).
filter(P, !Set) :- set_tree234.filter(P, !Set).
filter(P, SetA, SetB, SetC) :- set_tree234.filter(P, SetA, SetB, SetC).
filter_map(F, Set) = set_tree234.filter_map(F, Set).
filter_map(P, SetA, SetB) :- set_tree234.filter_map(P, SetA, SetB).
map(F, Set) = set_tree234.map(F, Set).
map(P, SetA, SetB) :- set_tree234.map(P, SetA, SetB).
fold(F, Set, T2) = set_tree234.fold(F, Set, T2).
fold(P, Set, !T2) :- set_tree234.fold(P, Set, !T2).
fold2(P, Set, !T2, !T3) :- set_tree234.fold2(P, Set, !T2, !T3).
fold3(P, Set, !T2, !T3, !T4) :- set_tree234.fold3(P, Set, !T2, !T3, !T4).
fold4(P, Set, !T2, !T3, !T4, !T5) :- set_tree234.fold4(P, Set, !T2, !T3, !T4, !T5).
fold5(P, Set, !T2, !T3, !T4, !T5, !T6) :- set_tree234.fold5(P, Set, !T2, !T3, !T4, !T5, !T6).
fold6(P, Set, !T2, !T3, !T4, !T5, !T6, !T7) :-
    set_tree234.fold6(P, Set, !T2, !T3, !T4, !T5, !T6, !T7).
one_member(Set, X) :- set_tree234.member(X, Set).

verify_depths(Set, sort_and_remove_dups(depths(0, univ(Tree)))) :-
    det_arg(Set, canonicalize, 1, Tree).

    % A node's last arguments are its subtrees, one more than its entries.
:- func depths(int, univ) = list(int).

depths(Depth, Node) =
    ( if Arity = 0 then [Depth] else condense(list.map(depths(Depth + 1), Subtrees)) ) :-
    deconstruct(univ_value(Node), canonicalize, _, Arity, Arguments),
    det_drop(2 * (Arity // 3), Arguments, Subtrees).
