    % Counts numbers by their remainders in a map, then looks each one up again.
:- module histogram.
:- interface.
:- import_module list.

:- func collisions(list(int)) = int.

:- implementation.
:- import_module int, map.

collisions(Xs) = Sum :-
    list.foldl(count, Xs, map.init, Counts),
    list.foldl(add_count(Counts), Xs, 0, Sum).

:- pred count(int::in, map(int, int)::in, map(int, int)::out) is det.
count(X, !Counts) :-
    Key = X rem 2000,
    ( if map.search(!.Counts, Key, N) then
        map.set(Key, N + 1, !Counts)
    else
        map.set(Key, 1, !Counts)
    ).

:- pred add_count(map(int, int)::in, int::in, int::in, int::out) is det.
add_count(Counts, X, Sum, Sum + map.lookup(Counts, X rem 2000)).
