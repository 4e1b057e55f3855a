% Multisets, held as maps from each element to its count. Equal bags need not
% unify.
:- module bag.
:- interface.

:- import_module assoc_list.
:- import_module list.
:- import_module set.

    % Making bags.
:- type bag(T).
:- func init = bag(T).
:- pred init(bag(T)::out) is det.
:- func singleton(T) = bag(T).
:- pred is_empty(bag(T)::in) is semidet.
:- func bag(list(T)) = bag(T).
:- func from_list(list(T)) = bag(T).
:- pred from_list(list(T)::in, bag(T)::out) is det.
:- func from_sorted_list(list(T)) = bag(T).
:- pred from_sorted_list(list(T)::in, bag(T)::out) is det.
:- func from_set(set(T)) = bag(T).
:- pred from_set(set(T)::in, bag(T)::out) is det.

    % Occurrences. member/3 gives each one with the rest of the bag.
:- pred contains(bag(T)::in, T::in) is semidet.
:- func count_value(bag(T), T) = int.
:- pred count_value(bag(T)::in, T::in, int::out) is det.
:- pred member(T::in, bag(T)::in) is semidet.
:- pred member(T::out, bag(T)::in, bag(T)::out) is nondet.
:- func count(bag(T)) = int.
:- func count_unique(bag(T)) = int.

    % Add occurrences. A negative number of them fails, or throws.
:- func insert(bag(T), T) = bag(T).
:- pred insert(T::in, bag(T)::in, bag(T)::out) is det.
:- func insert_list(bag(T), list(T)) = bag(T).
:- pred insert_list(list(T)::in, bag(T)::in, bag(T)::out) is det.
:- pred insert_duplicates(int::in, T::in, bag(T)::in, bag(T)::out)
    is semidet.
:- func det_insert_duplicates(bag(T), int, T) = bag(T).
:- pred det_insert_duplicates(int::in, T::in, bag(T)::in, bag(T)::out) is det.
:- func insert_set(bag(T), set(T)) = bag(T).
:- pred insert_set(set(T)::in, bag(T)::in, bag(T)::out) is det.

    % Drop one occurrence or all. Of one that is missing, remove fails,
    % det_remove throws and delete does nothing.
:- pred remove_smallest(T::out, bag(T)::in, bag(T)::out) is semidet.
:- pred remove(T::in, bag(T)::in, bag(T)::out) is semidet.
:- func det_remove(bag(T), T) = bag(T).
:- pred det_remove(T::in, bag(T)::in, bag(T)::out) is det.
:- pred remove_list(list(T)::in, bag(T)::in, bag(T)::out) is semidet.
:- func det_remove_list(bag(T), list(T)) = bag(T).
:- pred det_remove_list(list(T)::in, bag(T)::in, bag(T)::out) is det.
:- pred remove_set(set(T)::in, bag(T)::in, bag(T)::out) is semidet.
:- func det_remove_set(bag(T), set(T)) = bag(T).
:- pred det_remove_set(set(T)::in, bag(T)::in, bag(T)::out) is det.
:- pred remove_all(T::in, bag(T)::in, bag(T)::out) is semidet.
:- func delete(bag(T), T) = bag(T).
:- pred delete(T::in, bag(T)::in, bag(T)::out) is det.
:- func delete_all(bag(T), T) = bag(T).
:- pred delete_all(T::in, bag(T)::in, bag(T)::out) is det.

    % The elements in ascending order.
:- func to_list(bag(T)) = list(T).
:- pred to_list(bag(T)::in, list(T)::out) is det.
:- func to_assoc_list(bag(T)) = assoc_list(T, int).
:- pred to_assoc_list(bag(T)::in, assoc_list(T, int)::out) is det.
:- func to_list_without_duplicates(bag(T)) = list(T).
:- pred to_list_without_duplicates(bag(T)::in, list(T)::out) is det.
:- func to_list_only_duplicates(bag(T)) = list(T).
:- pred to_list_only_duplicates(bag(T)::in, list(T)::out) is det.
:- func to_set(bag(T)) = set(T).

    % Subtract the counts, or take their maximum, sum or minimum. intersect/2
    % tests whether the bags meet. The time depends chiefly on the second bag.
:- func subtract(bag(T), bag(T)) = bag(T).
:- pred subtract(bag(T)::in, bag(T)::in, bag(T)::out) is det.
:- func subtract_small(bag(T), bag(T)) = bag(T).
:- pred subtract_small(bag(T)::in, bag(T)::in, bag(T)::out) is det.
:- func least_upper_bound(bag(T), bag(T)) = bag(T).
:- pred least_upper_bound(bag(T)::in, bag(T)::in, bag(T)::out) is det.
:- func least_upper_bound_small(bag(T), bag(T)) = bag(T).
:- pred least_upper_bound_small(bag(T)::in, bag(T)::in, bag(T)::out) is det.
:- func union(bag(T), bag(T)) = bag(T).
:- pred union(bag(T)::in, bag(T)::in, bag(T)::out) is det.
:- func union_small(bag(T), bag(T)) = bag(T).
:- pred union_small(bag(T)::in, bag(T)::in, bag(T)::out) is det.
:- func intersect(bag(T), bag(T)) = bag(T).
:- pred intersect(bag(T)::in, bag(T)::in, bag(T)::out) is det.
:- func intersect_small(bag(T), bag(T)) = bag(T).
:- pred intersect_small(bag(T)::in, bag(T)::in, bag(T)::out) is det.
:- pred intersect(bag(T)::in, bag(T)::in) is semidet.

    % Inclusion; subset_compare fails when neither includes the other.
:- pred is_subbag(bag(T)::in, bag(T)::in) is semidet.
:- pred subset_compare(comparison_result::out, bag(T)::in, bag(T)::in)
    is semidet.

    % Visit each element with its count.
:- pred foldl(pred(T, int, A, A), bag(T), A, A).
:- mode foldl(pred(in, in, in, out) is det, in, in, out) is det.
:- mode foldl(pred(in, in, mdi, muo) is det, in, mdi, muo) is det.
:- mode foldl(pred(in, in, di, uo) is det, in, di, uo) is det.
:- mode foldl(pred(in, in, in, out) is semidet, in, in, out) is semidet.
:- mode foldl(pred(in, in, mdi, muo) is semidet, in, mdi, muo) is semidet.
:- mode foldl(pred(in, in, di, uo) is semidet, in, di, uo) is semidet.
:- pred foldl2(pred(T, int, A, A, B, B), bag(T), A, A, B, B).
:- mode foldl2(pred(in, in, in, out, in, out) is det, in, in, out,
    in, out) is det.
:- mode foldl2(pred(in, in, in, out, mdi, muo) is det, in, in, out,
    mdi, muo) is det.
:- mode foldl2(pred(in, in, in, out, di, uo) is det, in, in, out,
    di, uo) is det.
:- mode foldl2(pred(in, in, in, out, in, out) is semidet, in, in, out,
    in, out) is semidet.
:- mode foldl2(pred(in, in, in, out, mdi, muo) is semidet, in, in, out,
    mdi, muo) is semidet.
:- mode foldl2(pred(in, in, in, out, di, uo) is semidet, in, in, out,
    di, uo) is semidet.

:- pragma later_additions.

    % The counts, unsigned.
:- func ucount(bag(T)) = uint.
:- func ucount_unique(bag(T)) = uint.
:- func ucount_value(bag(T), T) = uint.
:- pred ucount_value(bag(T)::in, T::in, uint::out) is det.

    % The bag of a strictly ascending list, in linear time.
:- func from_sorted_list_without_duplicates(list(T)) = bag(T).
:- pred from_sorted_list_without_duplicates(list(T)::in, bag(T)::out) is det.

:- implementation.

:- import_module int.
:- import_module pair.
:- import_module require.
:- use_module map.
:- use_module tree234.
:- use_module uint.

:- type bag(T)
    --->    bag(map.map(T, int)).

init = bag(map.init).
singleton(X) = bag(map.singleton(X, 1)).
is_empty(bag(Map)) :- map.is_empty(Map).
contains(bag(Map), X) :- map.contains(Map, X).
member(X, Bag) :- bag.contains(Bag, X).
member(X, Bag @ bag(Map), bag.delete(Bag, X)) :-
    map.member(Map, Element, Count),
    list.member(X, duplicate(Count, Element)).
count_value(bag(Map), X) = ( if map.search(Map, X, Count) then Count else 0 ).
count(bag(Map)) = map.foldl((func(_, Count, Sum) = Sum + Count), Map, 0).
count_unique(bag(Map)) = map.count(Map).

    % Combine an element's count with a number.
:- pred adjust((func(int, int) = int)::in, T::in, int::in, bag(T)::in, bag(T)::out) is det.

adjust(F, X, N, Bag @ bag(Old), bag(New)) :-
    Count = F(count_value(Bag, X), N),
    New = ( if Count > 0 then map.set(Old, X, Count) else map.delete(Old, X) ).

insert(X, !Bag) :- adjust(plus, X, 1, !Bag).
insert_list(Xs, !Bag) :- list.foldl(bag.insert, Xs, !Bag).
insert_set(Set, !Bag) :- bag.insert_list(to_sorted_list(Set), !Bag).
insert_duplicates(N, X, !Bag) :- N >= 0, adjust(plus, X, N, !Bag).
det_insert_duplicates(N, X, !Bag) :-
    ( if insert_duplicates(N, X, !Bag) then
        true
    else
        unexpected($pred, "number of items is negative")
    ).

delete(X, !Bag) :- adjust(minus, X, 1, !Bag).
delete_all(X, bag(Map), bag(map.delete(Map, X))).
remove(X, !Bag) :- bag.contains(!.Bag, X), bag.delete(X, !Bag).
remove_all(X, !Bag) :- bag.contains(!.Bag, X), bag.delete_all(X, !Bag).
remove_smallest(X, Bag @ bag(Map), bag.delete(Bag, X)) :- X = map.min_key(Map).
remove_list(Xs, !Bag) :- list.foldl(bag.remove, Xs, !Bag).
remove_set(Set, !Bag) :- bag.remove_list(to_sorted_list(Set), !Bag).
det_remove(X, !Bag) :- bag.det_remove_list([X], !Bag).
det_remove_set(Set, !Bag) :- bag.det_remove_list(to_sorted_list(Set), !Bag).
det_remove_list(Xs, !Bag) :-
    ( if bag.remove_list(Xs, !Bag) then true else unexpected($pred, "item not in bag") ).

insert(Bag, X) = Result :- bag.insert(X, Bag, Result).
insert_list(Bag, Xs) = Result :- bag.insert_list(Xs, Bag, Result).
insert_set(Bag, Set) = Result :- insert_set(Set, Bag, Result).
det_insert_duplicates(Bag, N, X) = Result :- det_insert_duplicates(N, X, Bag, Result).
delete(Bag, X) = Result :- bag.delete(X, Bag, Result).
delete_all(Bag, X) = Result :- bag.delete_all(X, Bag, Result).
det_remove(Bag, X) = Result :- bag.det_remove(X, Bag, Result).
det_remove_set(Bag, Set) = Result :- det_remove_set(Set, Bag, Result).
det_remove_list(Bag, Xs) = Result :- bag.det_remove_list(Xs, Bag, Result).

from_list(Xs) = bag.insert_list(bag.init, Xs).
bag(Xs) = bag.from_list(Xs).
from_sorted_list(Xs) = bag.from_list(Xs).
from_set(Set) = insert_set(bag.init, Set).
to_assoc_list(bag(Map)) = map.to_assoc_list(Map).
to_list(Bag) = condense(list.map((func(X - Count) = duplicate(Count, X)), to_assoc_list(Bag))).
to_list_without_duplicates(bag(Map)) = map.keys(Map).
to_list_only_duplicates(Bag) =
    list.filter_map((func(X - Count) = X is semidet :- Count > 1), to_assoc_list(Bag)).
to_set(bag(Map)) = map.keys_as_set(Map).

    % Each of these goes through the smaller bag alone.
subtract(A, B) = fold_into(A, minus, ( if is_smaller(A, B) then bag.intersect(A, B) else B )).
least_upper_bound(A, B) = combine(max, A, B).
union(A, B) = combine(plus, A, B).

intersect(A @ bag(Counts), B) = Both :-
    ( if is_smaller(B, A) then
        Both = bag.intersect(B, A)
    else
        Share = ( pred(X::in, Count::in, Least::out) is semidet :-
            Least = min(Count, count_value(B, X)), Least > 0 ),
        map.filter_map_values(Share, Counts, Shared),
        Both = bag(Shared)
    ).

:- pred is_smaller(bag(T)::in, bag(T)::in) is semidet.

is_smaller(bag(A), bag(B)) :-
    tree234.find_min_size_based_on_depth(A, AtLeast),
    tree234.find_min_size_based_on_depth(B, More),
    AtLeast < More.

:- func combine(func(int, int) = int, bag(T), bag(T)) = bag(T).

combine(F, A, B) = ( if is_smaller(A, B) then fold_into(B, F, A) else fold_into(A, F, B) ).

:- func fold_into(bag(T), func(int, int) = int, bag(T)) = bag(T).

fold_into(Bag, F, bag(Counts)) = Result :- map.foldl(adjust(F), Counts, Bag, Result).

subtract_small(A, B) = bag.subtract(A, B).
subtract(A, B, bag.subtract(A, B)).
subtract_small(A, B, subtract_small(A, B)).
least_upper_bound_small(A, B) = bag.least_upper_bound(A, B).
least_upper_bound(A, B, bag.least_upper_bound(A, B)).
least_upper_bound_small(A, B, least_upper_bound_small(A, B)).
union_small(A, B) = bag.union(A, B).
union(A, B, bag.union(A, B)).
union_small(A, B, union_small(A, B)).
intersect_small(A, B) = bag.intersect(A, B).
intersect(A, B, bag.intersect(A, B)).
intersect_small(A, B, intersect_small(A, B)).

intersect(A @ bag(Counts), B) :-
    ( if is_smaller(B, A) then
        bag.intersect(B, A)
    else
        map.member(Counts, X, _),
        bag.contains(B, X)
    ).

is_subbag(bag(Counts), Large) :-
    not ( map.member(Counts, X, Count), Count > count_value(Large, X) ).

subset_compare(Order, A, B) :-
    ( is_subbag(A, B) ; is_subbag(B, A) ), compare(Order, bag.count(A), bag.count(B)).

foldl(P, bag(Map), !A) :- map.foldl(P, Map, !A).
foldl2(P, bag(Map), !A1, !A2) :- map.foldl2(P, Map, !A1, !A2).

init(bag.init).
count_value(Bag, X, count_value(Bag, X)).
from_list(Xs, bag.from_list(Xs)).
from_sorted_list(Xs, bag.from_sorted_list(Xs)).
from_set(Set, from_set(Set)).
to_assoc_list(Bag, to_assoc_list(Bag)).
to_list(Bag, to_list(Bag)).
to_list_without_duplicates(Bag, to_list_without_duplicates(Bag)).
to_list_only_duplicates(Bag, to_list_only_duplicates(Bag)).

ucount(Bag) = uint.cast_from_int(bag.count(Bag)).
ucount_unique(Bag) = uint.cast_from_int(count_unique(Bag)).
ucount_value(Bag, X) = uint.cast_from_int(count_value(Bag, X)).
ucount_value(Bag, X, ucount_value(Bag, X)).

from_sorted_list_without_duplicates(Xs) =
    bag(map.from_sorted_assoc_list(list.map((func(X) = X - 1), Xs))).
from_sorted_list_without_duplicates(Xs, from_sorted_list_without_duplicates(Xs)).
