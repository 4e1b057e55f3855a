    % Groups points around centres, by rounds of k-means.
:- module clusters.
:- interface.
:- import_module list.

:- type point ---> point(x :: float, y :: float).

    % The first Count points are the first centres.
:- type survey ---> survey(count :: int, rounds :: int, points :: list(point)).

    % The sum of the squared distances from each point to its nearest centre, after the last round.
:- func spread(survey) = float.

:- implementation.
:- import_module float, int, map.

:- type mass ---> mass(sum_x :: float, sum_y :: float, members :: int).

spread(survey(Count, Rounds, Points)) = list.foldl(AddDistance, Points, 0.0) :-
    Centres = int.fold_up(func(_, Old) = improve(Points, Old), 1, Rounds, list.take_upto(Count, Points)),
    AddDistance = (func(Point, Sum) = Sum + Distance :- nearest(Centres, Point, _, Distance)).

    % A centre that is nearest to no point is dropped.
:- func improve(list(point), list(point)) = list(point).
improve(Points, Centres) = list.map(mean, map.values(Masses)) :-
    list.foldl(assign(Centres), Points, map.init, Masses).

:- pred assign(list(point)::in, point::in, map(int, mass)::in, map(int, mass)::out) is det.
assign(Centres, Point @ point(X, Y), !Masses) :-
    nearest(Centres, Point, Index, _),
    ( if map.search(!.Masses, Index, mass(SumX, SumY, Members)) then
        map.det_update(Index, mass(SumX + X, SumY + Y, Members + 1), !Masses)
    else
        map.det_insert(Index, mass(X, Y, 1), !Masses)
    ).

:- func mean(mass) = point.
mean(mass(SumX, SumY, Members)) = point(SumX / float(Members), SumY / float(Members)).

:- pred nearest(list(point)::in, point::in, int::out, float::out) is det.
nearest(Centres, Point, Index, Distance) :-
    list.foldl3(consider(Point), Centres, 0, _, 0, Index, float.max, Distance).

:- pred consider(point::in, point::in, int::in, int::out, int::in, int::out, float::in, float::out)
    is det.
consider(point(X, Y), point(CentreX, CentreY), Index, Index + 1, !Best, !Least) :-
    Distance = (X - CentreX) * (X - CentreX) + (Y - CentreY) * (Y - CentreY),
    ( if Distance < !.Least then
        !:Best = Index,
        !:Least = Distance
    else
        true
    ).
