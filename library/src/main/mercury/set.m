% Finite sets, held as strictly ascending lists, so that equal sets are equal
% terms.
%
% Operations on one element take linear time, as do those on two sets. For a
% large set that changes an element at a time, use a map.
:- module set.
:- interface.

:- import_module bool.
:- import_module list.

:- type set(T).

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
:- pred is_empty(set(T)::in) is semidet.
:- pred non_empty(set(T)::in) is semidet.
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

:- implementation.

:- import_module require.

:- type set(T)
    --->    sol(list(T)).

init = sol([]).
init(sol([])).

singleton_set(X, sol([X])).
make_singleton_set(X) = sol([X]).
is_singleton(sol([X]), X).

empty(sol([])).
is_empty(sol([])).
non_empty(sol([_ | _])).
is_non_empty(sol([_ | _])).

:- pragma promise_equivalent_clauses(member/2).
member(X::in, Set::in) :- set.contains(Set, X).
member(X::out, sol(Xs)::in) :- list.member(X, Xs).

is_member(X, Set, ( if set.contains(Set, X) then yes else no )).

contains(sol(Xs), X) :- occurs(X, Xs).

:- pred occurs(T::in, list(T)::in) is semidet.
occurs(X, [Y | Ys]) :-
    compare(Order, X, Y),
    ( if Order = (>) then occurs(X, Ys) else Order = (=) ).

insert(Set, X) = ( if insert_new(X, Set, Larger) then Larger else Set ).
insert(X, Set, set.insert(Set, X)).

insert_new(X, sol(Xs), sol(Ys)) :- place(X, Xs, Ys).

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

insert_list(Set, List) = union(Set, list_to_set(List)).
insert_list(List, Set, insert_list(Set, List)).

delete(sol(Xs), X) = sol(without(Xs, [X])).
delete(X, Set, set.delete(Set, X)).

delete_list(Set, List) = difference(Set, list_to_set(List)).
delete_list(List, Set, delete_list(Set, List)).

remove(X, Set, set.delete(Set, X)) :- set.contains(Set, X).

det_remove(X, Set, Smaller) :-
    Smaller = ( if remove(X, Set, Rest) then Rest else unexpected($pred,
        "remove failed") ).

remove_list(List, Set, difference(Set, Unwanted)) :-
    Unwanted = list_to_set(List),
    same_length(List, to_sorted_list(Unwanted)),
    subset(Unwanted, Set).

det_remove_list(List, Set, Smaller) :-
    ( if remove_list(List, Set, Rest) then
        Smaller = Rest
    else
        unexpected($pred, "remove_list failed")
    ).

remove_least(X, sol([X | Xs]), sol(Xs)).

equal(Set, Set).
subset(sol(Xs), sol(Ys)) :- sublist(Xs, Ys).
superset(Large, Small) :- subset(Small, Large).

union(sol(Xs), sol(Ys)) = sol(merge_and_remove_dups(Xs, Ys)).
union_list(Sets) = list_to_set(condense(list.map(to_sorted_list, Sets))).
power_union(sol(Sets)) = union_list(Sets).
union(SetA, SetB, union(SetA, SetB)).
power_union(Set, power_union(Set)).

intersect(sol(Xs), sol(Ys)) = sol(shared(Xs, Ys)).
intersect_list([]) = init.
intersect_list([Set | Sets]) = list.foldl(intersect, Sets, Set).
power_intersect(sol(Sets)) = intersect_list(Sets).
intersect(SetA, SetB, intersect(SetA, SetB)).
power_intersect(Set, power_intersect(Set)).

:- func shared(list(T), list(T)) = list(T).
shared(Xs, Ys) = Both :-
    ( if Xs = [X | MoreXs], Ys = [Y | MoreYs] then
        compare(Order, X, Y),
        ( Order = (<), Both = shared(MoreXs, Ys)
        ; Order = (=), Both = [X | shared(MoreXs, MoreYs)]
        ; Order = (>), Both = shared(Xs, MoreYs)
        )
    else
        Both = []
    ).

difference(sol(Xs), sol(Ys)) = sol(without(Xs, Ys)).
difference(SetA, SetB, difference(SetA, SetB)).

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

intersection_and_differences(A, B, Both, difference(A, Both),
        difference(B, Both)) :-
    Both = intersect(A, B).

divide(Test, sol(Xs), sol(Passed), sol(Failed)) :-
    list.filter(Test, Xs, Passed, Failed).

divide_by_set(Divider, Set, intersect(Set, Divider), difference(Set, Divider)).

list_to_set(List) = sol(sort_and_remove_dups(List)).
from_list(List) = list_to_set(List).
set(List) = list_to_set(List).
sorted_list_to_set(List) = sol(remove_adjacent_dups(List)).
from_sorted_list(List) = sorted_list_to_set(List).
rev_sorted_list_to_set(List) = sorted_list_to_set(reverse(List)).
to_sorted_list(sol(Xs)) = Xs.
count(sol(Xs)) = length(Xs).
list_to_set(List, list_to_set(List)).
sorted_list_to_set(List, sorted_list_to_set(List)).
rev_sorted_list_to_set(List, rev_sorted_list_to_set(List)).
to_sorted_list(Set, to_sorted_list(Set)).
count(Set, count(Set)).

all_true(Test, sol(Xs)) :- list.all_true(Test, Xs).

filter(Test, sol(Xs)) = sol(list.filter(Test, Xs)).
filter(Test, Set, set.filter(Test, Set)).
filter(Test, Set, Passed, Failed) :- divide(Test, Set, Passed, Failed).

filter_map(F, sol(Xs)) = list_to_set(list.filter_map(F, Xs)).
filter_map(P, sol(Xs), list_to_set(Ys)) :- list.filter_map(P, Xs, Ys).

map(F, sol(Xs)) = list_to_set(list.map(F, Xs)).
map(P, sol(Xs), list_to_set(Ys)) :- list.map(P, Xs, Ys).
map_fold(P, sol(Xs), list_to_set(Ys), !A) :- list.map_foldl(P, Xs, Ys, !A).

fold(F, sol(Xs), Acc) = list.foldl(F, Xs, Acc).
foldl(F, sol(Xs), Acc) = list.foldl(F, Xs, Acc).

fold(P, sol(Xs), !A) :- list.foldl(P, Xs, !A).
foldl(P, sol(Xs), !A) :- list.foldl(P, Xs, !A).

fold2(P, sol(Xs), !A1, !A2) :- list.foldl2(P, Xs, !A1, !A2).
foldl2(P, sol(Xs), !A1, !A2) :- list.foldl2(P, Xs, !A1, !A2).

fold3(P, sol(Xs), !A1, !A2, !A3) :- list.foldl3(P, Xs, !A1, !A2, !A3).
foldl3(P, sol(Xs), !A1, !A2, !A3) :- list.foldl3(P, Xs, !A1, !A2, !A3).

fold4(P, sol(Xs), !A1, !A2, !A3, !A4) :-
    list.foldl4(P, Xs, !A1, !A2, !A3, !A4).
foldl4(P, sol(Xs), !A1, !A2, !A3, !A4) :-
    list.foldl4(P, Xs, !A1, !A2, !A3, !A4).

fold5(P, sol(Xs), !A1, !A2, !A3, !A4, !A5) :-
    list.foldl5(P, Xs, !A1, !A2, !A3, !A4, !A5).
foldl5(P, sol(Xs), !A1, !A2, !A3, !A4, !A5) :-
    list.foldl5(P, Xs, !A1, !A2, !A3, !A4, !A5).

fold6(P, sol(Xs), !A1, !A2, !A3, !A4, !A5, !A6) :-
    list.foldl6(P, Xs, !A1, !A2, !A3, !A4, !A5, !A6).
foldl6(P, sol(Xs), !A1, !A2, !A3, !A4, !A5, !A6) :-
    list.foldl6(P, Xs, !A1, !A2, !A3, !A4, !A5, !A6).
