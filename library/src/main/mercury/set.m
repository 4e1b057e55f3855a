% Finite sets. An operation on one element takes logarithmic time, and one on
% whole sets linear time. Equal sets unify, and sets are ordered as the
% ascending lists of their elements are.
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

:- import_module int.
:- import_module lazy.
:- import_module pair.
:- import_module require.
:- use_module map.

    % Lists suit operations on whole sets, and trees those on one element. A
    % large set has both, each made from the other only if it is needed, and its
    % size. A small one has a bound on its size, which spares most counting.
:- type set(T)
    --->    small(int, list(T))
    ;       large(int, lazy(list(T)), lazy(map.map(T, {})))
    where equality is equal, comparison is compare_sets.

:- func most_in_small = int.

most_in_small = 32.

:- func ascending(list(T)) = set(T).

ascending(Xs) = Set :-
    Size = length(Xs),
    ( if Size =< most_in_small then
        Set = small(Size, Xs)
    else
        Index = ( (func) = map.from_sorted_assoc_list(list.map((func(X) = X - {}), Xs)) ),
        Set = large(Size, val(Xs), delay(Index))
    ).

:- func at_most(int, list(T)) = set(T).

at_most(Bound, Xs) = ( if Bound =< most_in_small then small(Bound, Xs) else ascending(Xs) ).

:- func indexed(int, map.map(T, {})) = set(T).

indexed(Size, Tree) = large(Size, delay((func) = map.keys(Tree)), val(Tree)).

    % Equal sets can have different bounds, so one may only decide how a result
    % is found.
:- func size_bound(set(T)) = int.

size_bound(Set) = Bound :-
    promise_equivalent_solutions [Bound] ( Set = small(Bound, _) ; Set = large(Bound, _, _) ).

:- pred rises(list(T)::in) is semidet.

rises([]).
rises([X | Xs]) :- ( if Xs = [Next | _] then compare((<), X, Next), rises(Xs) else true ).

to_sorted_list(Set) = Xs :-
    promise_equivalent_solutions [Xs] (
        Set = small(_, Xs)
    ;
        Set = large(_, List, _),
        Xs = force(List)
    ).

count(Set) = Size :-
    promise_equivalent_solutions [Size] (
        Set = small(_, Xs),
        Size = length(Xs)
    ;
        Set = large(Size, _, _)
    ).

equal(A, B) :- count(A, count(B)), to_sorted_list(A, to_sorted_list(B)).

:- pred compare_sets(comparison_result::uo, set(T)::in, set(T)::in) is det.

compare_sets(Order, A, B) :- to_sorted_list(A, As), compare(Order, As, to_sorted_list(B)).

%-----------------------------------------------------------------------------%
% One element

init = small(0, []).
init(unsafe_promise_unique(set.init)).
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
        Set = large(Size, _, _),
        Size = 0
    ).
empty(Set) :- set.is_empty(Set).
non_empty(Set) :- not set.is_empty(Set).
is_non_empty(Set) :- not set.is_empty(Set).

:- pragma promise_equivalent_clauses(member/2).
member(X::in, Set::in) :- set.contains(Set, X).
member(X::out, Set::in) :- list.member(X, to_sorted_list(Set)).

is_member(X, Set, pred_to_bool(set.contains(Set, X))).

contains(Set, X) :-
    promise_equivalent_solutions [] (
        Set = small(_, Xs),
        list.contains(Xs, X)
    ;
        Set = large(_, _, Tree),
        map.contains(force(Tree), X)
    ).

insert_new(X, Set, Larger) :-
    promise_equivalent_solutions [Larger] (
        Set = small(Bound, Xs),
        place(X, Xs, Ys),
        Larger = at_most(Bound + 1, Ys)
    ;
        Set = large(Size, _, Tree),
        Larger = indexed(Size + 1, map.insert(force(Tree), X, {}))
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
    promise_equivalent_solutions [Smaller] (
        Set = small(Bound, Xs),
        delete_first(Xs, X, Ys),
        Smaller = small(Bound - 1, Ys)
    ;
        Set = large(Size, _, Tree),
        map.remove(X, _, force(Tree), Rest),
        Smaller = indexed(Size - 1, Rest)
    ).

remove_least(X, Set, Smaller) :-
    promise_equivalent_solutions [X, Smaller] (
        Set = small(Bound, Xs),
        Xs = [X | Others],
        Smaller = small(Bound - 1, Others)
    ;
        Set = large(Size, _, Tree),
        map.remove_smallest(X, _, force(Tree), Rest),
        Smaller = indexed(Size - 1, Rest)
    ).

insert(X, !Set) :- ( if insert_new(X, !Set) then true else true ).
delete(X, !Set) :- ( if set.remove(X, !Set) then true else true ).
det_remove(X, !Set) :- ( if set.remove(X, !Set) then true else unexpected($pred, "remove failed") ).
insert(Set, X) = Result :- set.insert(X, Set, Result).
delete(Set, X) = Result :- set.delete(X, Set, Result).

insert_list(Xs, Set, union(Set, list_to_set(Xs))).
delete_list(Xs, Set, difference(Set, list_to_set(Xs))).
remove_list(Xs, !Set) :- list.foldl(set.remove, Xs, !Set).
det_remove_list(Xs, !Set) :-
    ( if remove_list(Xs, !Set) then true else unexpected($pred, "remove_list failed") ).
insert_list(Set, Xs) = Result :- insert_list(Xs, Set, Result).
delete_list(Set, Xs) = Result :- delete_list(Xs, Set, Result).

%-----------------------------------------------------------------------------%
% Two or more sets

    % Whether to go through the first set an element at a time, instead of
    % merging the two.
:- pred much_smaller(set(T)::in, set(T)::in) is semidet.

much_smaller(Few, Many) :-
    size_bound(Many) > most_in_small,
    size_bound(Few) * 16 < size_bound(Many).

subset(Small, Large) :-
    ( if much_smaller(Small, Large) then
        set.all_true(set.contains(Large), Small)
    else
        sublist(to_sorted_list(Small), to_sorted_list(Large))
    ).
superset(Large, Small) :- subset(Small, Large).

union(A, B, Union) :-
    ( if much_smaller(A, B) then set.fold(set.insert, A, B, Union)
    else if much_smaller(B, A) then set.fold(set.insert, B, A, Union)
    else
        Merged = merge_and_remove_dups(to_sorted_list(A), to_sorted_list(B)),
        Union = at_most(size_bound(A) + size_bound(B), Merged)
    ).

intersect(A, B, Both) :-
    ( if much_smaller(A, B) then set.filter(set.contains(B), A, Both)
    else if much_smaller(B, A) then set.filter(set.contains(A), B, Both)
    else Both = at_most(size_bound(A), shared(to_sorted_list(A), to_sorted_list(B)))
    ).

difference(A, B, Rest) :-
    ( if much_smaller(A, B) then divide(set.contains(B), A, _, Rest)
    else if much_smaller(B, A) then set.fold(set.delete, B, A, Rest)
    else Rest = at_most(size_bound(A), without(to_sorted_list(A), to_sorted_list(B)))
    ).

union(A, B) = Result :- union(A, B, Result).
intersect(A, B) = Result :- intersect(A, B, Result).
difference(A, B) = Result :- difference(A, B, Result).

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

union_list(Sets) = list_to_set(condense(list.map(to_sorted_list, Sets))).
intersect_list([]) = set.init.
intersect_list([Set | Sets]) = list.foldl(intersect, Sets, Set).
power_union(Sets) = union_list(to_sorted_list(Sets)).
power_intersect(Sets) = intersect_list(to_sorted_list(Sets)).
power_union(Sets, power_union(Sets)).
power_intersect(Sets, power_intersect(Sets)).

intersection_and_differences(A, B, Both, difference(A, Both), difference(B, Both)) :-
    Both = intersect(A, B).
divide_by_set(Divider, Set, intersect(Set, Divider), difference(Set, Divider)).

%-----------------------------------------------------------------------------%
% Lists and traversals

list_to_set(Xs) = ascending(( if rises(Xs) then Xs else sort_and_remove_dups(Xs) )).
from_list(Xs) = list_to_set(Xs).
set(Xs) = list_to_set(Xs).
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
filter(Test, Set, set.filter(Test, Set)).
filter(Test, Set, Passed, Failed) :- divide(Test, Set, Passed, Failed).
map(F, Set) = list_to_set(list.map(F, to_sorted_list(Set))).
map(P, Set, list_to_set(Ys)) :- list.map(P, to_sorted_list(Set), Ys).
filter_map(F, Set) = list_to_set(list.filter_map(F, to_sorted_list(Set))).
filter_map(P, Set, list_to_set(Ys)) :- list.filter_map(P, to_sorted_list(Set), Ys).
map_fold(P, Set, list_to_set(Ys), !A) :- list.map_foldl(P, to_sorted_list(Set), Ys, !A).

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
