    % The best value that fits a capacity, by dynamic programming in an array.
:- module knapsack.
:- interface.
:- import_module list.

:- func best(int, list(int)) = int.

:- implementation.
:- import_module array, int.

best(Capacity, Items) = array.lookup(Table, Capacity) :-
    offer_all(Items, Capacity, array.init(Capacity + 1, 0), Table).

:- pred offer_all(list(int)::in, int::in, array(int)::array_di, array(int)::array_uo) is det.
offer_all([], _, !Table).
offer_all([Item | Items], Capacity, !Table) :-
    offer(1 + Item rem 97, Item rem 1000, Capacity, !Table),
    offer_all(Items, Capacity, !Table).

:- pred offer(int::in, int::in, int::in, array(int)::array_di, array(int)::array_uo) is det.
offer(Weight, Value, Room, !Table) :-
    ( if Room >= Weight then
        With = !.Table ^ elem(Room - Weight) + Value,
        !Table ^ elem(Room) := max(With, !.Table ^ elem(Room)),
        offer(Weight, Value, Room - 1, !Table)
    else
        true
    ).
