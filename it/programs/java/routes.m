% Roads between towns, and the routes that they make.
:- module routes.
:- interface.
:- import_module list, maybe.

:- type road ---> road(from :: string, to :: string, km :: int).

:- type surface ---> asphalt ; loose_gravel.

:- type leg
    --->    drive(road :: road, surface :: surface)
    ;       ferry(minutes :: float)
    ;       rest.

    % route(Roads, From, To, Towns, Km):
    % A way from one town to another that visits no town twice.
:- pred route(list(road)::in, string::in, string::in, list(string)::out, int::out) is nondet.

:- func total_km(list(road)) = int.

:- pred longest(list(road)::in, road::out) is semidet.

:- pred joins(road, string).
:- mode joins(in, in) is semidet.
:- mode joins(in, out) is multi.

:- func plan(road, maybe(surface)) = list(leg).

:- implementation.
:- import_module int.

route(Roads, From, To, reverse(Visited), Km) :- extend(Roads, From, To, [From], Visited, 0, Km).

:- pred extend(list(road)::in, string::in, string::in, list(string)::in, list(string)::out,
    int::in, int::out) is nondet.
extend(Roads, Here, Goal, !Visited, !Km) :-
    ( if Here = Goal then
        true
    else
        member(road(Here, Next, Step), Roads),
        not member(Next, !.Visited),
        extend(Roads, Next, Goal, [Next | !.Visited], !:Visited, !.Km + Step, !:Km)
    ).

total_km(Roads) = foldl((func(Road, Sum) = Sum + Road ^ km), Roads, 0).

longest([First | Rest], foldl((func(A, B) = ( if A ^ km > B ^ km then A else B )), Rest, First)).

joins(Road, Town) :- ( Town = Road ^ from ; Town = Road ^ to ).

plan(Road, yes(Surface)) = [drive(Road, Surface), rest].
plan(_, no) = [ferry(12.5)].
