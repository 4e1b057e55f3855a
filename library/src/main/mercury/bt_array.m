% Arrays with any bounds that are ordinary values, read and updated in
% logarithmic time. An index out of bounds throws, except that semidet_
% procedures fail.
:- module bt_array.
:- interface.

:- import_module list.

    % A new array from a lower bound: empty, of one value up to an upper bound,
    % or from a list.
:- type bt_array(T).
:- pred make_empty_array(int::in, bt_array(T)::out) is det.
:- func make_empty_array(int) = bt_array(T).
:- pred init(int::in, int::in, T::in, bt_array(T)::out) is det.
:- func init(int, int, T) = bt_array(T).
:- pred from_list(int::in, list(T)::in, bt_array(T)::out) is det.
:- func from_list(int, list(T)) = bt_array(T).

    % The bounds, which are inclusive.
:- pred min(bt_array(_T)::in, int::out) is det.
:- func min(bt_array(_T)) = int.
:- pred max(bt_array(_T)::in, int::out) is det.
:- func max(bt_array(_T)) = int.
:- pred size(bt_array(_T)::in, int::out) is det.
:- func size(bt_array(_T)) = int.
:- pred bounds(bt_array(_T)::in, int::out, int::out) is det.
:- pred in_bounds(bt_array(_T)::in, int::in) is semidet.

    % Read and replace an element.
:- pred lookup(bt_array(T)::in, int::in, T::out) is det.
:- func lookup(bt_array(T), int) = T.
:- pred semidet_lookup(bt_array(T)::in, int::in, T::out) is semidet.
:- pred set(bt_array(T)::in, int::in, T::in, bt_array(T)::out) is det.
:- func set(bt_array(T), int, T) = bt_array(T).
:- pred semidet_set(bt_array(T)::in, int::in, T::in, bt_array(T)::out)
    is semidet.
:- func elem(int, bt_array(T)) = T.
:- func 'elem :='(int, bt_array(T), T) = bt_array(T).

    % Change the bounds, filling new places with a value; shrink must stay
    % within the old ones.
:- pred resize(bt_array(T)::in, int::in, int::in, T::in,
    bt_array(T)::out) is det.
:- func resize(bt_array(T), int, int, T) = bt_array(T).
:- pred shrink(bt_array(T)::in, int::in, int::in, bt_array(T)::out)
    is det.
:- func shrink(bt_array(T), int, int) = bt_array(T).

    % All the elements, or those between two indices.
:- pred to_list(bt_array(T)::in, list(T)::out) is det.
:- func to_list(bt_array(T)) = list(T).
:- pred fetch_items(bt_array(T)::in, int::in, int::in, list(T)::out)
    is det.
:- func fetch_items(bt_array(T), int, int) = list(T).

    % The first index of a value in an array that is sorted by the given order.
:- pred bsearch(bt_array(T)::in, T::in,
    comparison_pred(T)::in(comparison_pred), int::out) is semidet.

:- implementation.

:- import_module int.
:- import_module map.
:- import_module pair.
:- import_module require.

:- type bt_array(T)
    --->    bt_array(int, int, map(int, T)).

make_empty_array(Low) = from_list(Low, []).
init(Low, High, X) = from_list(Low, duplicate(High - Low + 1, X)).
from_list(Low, Xs) =
    bt_array(Low, High, from_sorted_assoc_list(map_corresponding(pair, Low .. High, Xs))) :-
    High = Low + length(Xs) - 1.

min(bt_array(Low, _, _)) = Low.
max(bt_array(_, High, _)) = High.
size(bt_array(Low, High, _)) = High - Low + 1.
bounds(bt_array(Low, High, _), Low, High).
in_bounds(bt_array(Low, High, _), At) :- Low =< At, At =< High.

semidet_lookup(bt_array(_, _, Map), At, X) :- map.search(Map, At, X).
semidet_set(bt_array(Low, High, Map), At, X, bt_array(Low, High, map.update(Map, At, X))).
lookup(Array, At) =
    ( if semidet_lookup(Array, At, X) then
        X
    else
        unexpected($pred, "array subscript out of bounds")
    ).
set(Array, At, X) =
    ( if semidet_set(Array, At, X, New) then
        New
    else
        unexpected($pred, "array subscript out of bounds")
    ).
elem(At, Array) = bt_array.lookup(Array, At).
'elem :='(At, Array, X) = bt_array.set(Array, At, X).

    % Only the places that come or go are visited.
resize(Array @ bt_array(OldLow, OldHigh, _), Low, High, X) =
    bt_array(Low, int.max(High, Low - 1), Filled) :-
    Fill = ( func(At, Map) = map.set(Map, At, X) ),
    Filled = list.foldl(Fill, outside(Low, High, OldLow, OldHigh), within(Array, Low, High)).

shrink(Array @ bt_array(OldLow, OldHigh, _), Low, High) =
    ( if Low < OldLow ; High > OldHigh then
        unexpected($pred, "new bounds are larger than old ones")
    else
        bt_array(Low, int.max(High, Low - 1), within(Array, Low, High))
    ).

:- func within(bt_array(T), int, int) = map(int, T).

within(bt_array(OldLow, OldHigh, Map), Low, High) =
    delete_list(Map, outside(OldLow, OldHigh, Low, High)).

    % The numbers of the first range that are not in the second.
:- func outside(int, int, int, int) = list(int).

outside(Low, High, From, To) = (Low .. int.min(High, From - 1)) ++ (int.max(Low, To + 1) .. High).

to_list(bt_array(_, _, Map)) = values(Map).
fetch_items(Array, Low, High) = list.map(bt_array.lookup(Array), Low .. High).

bsearch(Array @ bt_array(Low, High, _), X, Compare, At) :-
    OrderAt = ( func(Index) = Order :- Compare(bt_array.lookup(Array, Index), X, Order) ),
    At = first_not_below(OrderAt, Low, High + 1),
    semidet_lookup(Array, At, Found),
    Compare(Found, X, (=)).

:- func first_not_below(func(int) = comparison_result, int, int) = int.

first_not_below(OrderAt, Low, High) = At :-
    Middle = (Low + High) div 2,
    ( if Low >= High then
        At = Low
    else if OrderAt(Middle) = (<) then
        At = first_not_below(OrderAt, Middle + 1, High)
    else
        At = first_not_below(OrderAt, Low, Middle)
    ).

make_empty_array(Low, make_empty_array(Low)).
init(Low, High, X, init(Low, High, X)).
from_list(Low, Xs, from_list(Low, Xs)).
min(Array, bt_array.min(Array)).
max(Array, bt_array.max(Array)).
size(Array, size(Array)).
lookup(Array, At, bt_array.lookup(Array, At)).
set(Array, At, X, bt_array.set(Array, At, X)).
resize(Array, Low, High, X, resize(Array, Low, High, X)).
shrink(Array, Low, High, shrink(Array, Low, High)).
to_list(Array, to_list(Array)).
fetch_items(Array, Low, High, fetch_items(Array, Low, High)).
