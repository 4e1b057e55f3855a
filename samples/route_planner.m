% Finds every route between two towns, shortest first. The roads are facts, used in both directions.
:- module route_planner.
:- interface.
:- import_module io, list.

:- type route ---> route(km :: int, towns :: list(string)).

    % A route that visits no town twice.
:- pred route(string::in, string::in, route::out) is nondet.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int, solutions, string.

:- pred road(string, string, int).
:- mode road(in, out, out) is nondet.
:- mode road(out, in, out) is nondet.
road("Ashby", "Brook", 12).
road("Ashby", "Cliff", 30).
road("Brook", "Cliff", 9).
road("Brook", "Dale", 25).
road("Cliff", "Dale", 11).

:- pred neighbour(string::in, string::out, int::out) is nondet.
neighbour(Town, Next, Km) :- ( road(Town, Next, Km) ; road(Next, Town, Km) ).

route(From, To, Route) :- extend(From, To, route(0, [From]), Route).

:- pred extend(string::in, string::in, route::in, route::out) is nondet.
extend(Here, Goal, route(Km, Visited), Route) :-
    ( if Here = Goal then
        Route = route(Km, reverse(Visited))
    else
        neighbour(Here, Next, Step),
        not member(Next, Visited),
        extend(Next, Goal, route(Km + Step, [Next | Visited]), Route)
    ).

:- pred show(route::in, io::di, io::uo) is det.
show(Route, !IO) :-
    io.format("%3d km  %s\n", [i(Route ^ km), s(join_list(" - ", Route ^ towns))], !IO).

main(!IO) :-
    solutions(route("Ashby", "Dale"), Routes),
    foldl(show, Routes, !IO).
