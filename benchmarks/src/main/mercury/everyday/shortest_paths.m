    % Dijkstra's algorithm, with a priority queue and maps.
:- module shortest_paths.
:- interface.
:- import_module list.

:- type road ---> road(from :: int, to :: int, metres :: int).
:- type network ---> network(depot :: int, roads :: list(road)).

    % The sum of the distances from the depot to each junction that it can reach.
:- func total_distance(network) = int.

:- implementation.
:- import_module int, map, pqueue.

:- type exits == map(int, list(road)).
:- type distances == map(int, int).

total_distance(network(Depot, Roads)) = map.foldl(func(_, Metres, Sum) = Sum + Metres, Best, 0) :-
    list.foldl(add_road, Roads, map.init, Exits),
    explore(Exits, pqueue.insert(pqueue.init, 0, Depot), map.singleton(Depot, 0), Best).

:- pred add_road(road::in, exits::in, exits::out) is det.
add_road(Road, !Exits) :-
    map.set(Road ^ from, [Road | exits_of(!.Exits, Road ^ from)], !Exits).

:- func exits_of(exits, int) = list(road).
exits_of(Exits, Junction) = ( if map.search(Exits, Junction, Roads) then Roads else [] ).

:- pred explore(exits::in, pqueue(int, int)::in, distances::in, distances::out) is det.
explore(Exits, !.Frontier, !Best) :-
    ( if pqueue.remove(Distance, Junction, !Frontier) then
        ( if Distance = map.lookup(!.Best, Junction) then
            list.foldl2(relax(Distance), exits_of(Exits, Junction), !Frontier, !Best)
        else
            true
        ),
        explore(Exits, !.Frontier, !Best)
    else
        true
    ).

:- pred relax(int::in, road::in, pqueue(int, int)::in, pqueue(int, int)::out,
    distances::in, distances::out) is det.
relax(SoFar, road(_, To, Metres), !Frontier, !Best) :-
    Distance = SoFar + Metres,
    ( if map.search(!.Best, To, Known), Known =< Distance then
        true
    else
        map.set(To, Distance, !Best),
        pqueue.insert(Distance, To, !Frontier)
    ).
