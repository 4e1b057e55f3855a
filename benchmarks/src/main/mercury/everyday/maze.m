    % Breadth-first search of a square grid, with a queue and sets of points.
:- module maze.
:- interface.
:- import_module set.

:- type point ---> point(x :: int, y :: int).
:- type grid ---> grid(size :: int, start :: point, walls :: set(point)).

    % The sum of the numbers of steps from the start to each point that it can reach.
:- func total_steps(grid) = int.

:- implementation.
:- import_module int, list, queue.

:- type visit ---> visit(point, int).

total_steps(Grid) = Total :-
    Start = Grid ^ start,
    search(Grid, queue.from_list([visit(Start, 0)]), set.make_singleton_set(Start), 0, Total).

:- pred search(grid::in, queue(visit)::in, set(point)::in, int::in, int::out) is det.
search(Grid, !.Queue, !.Seen, !Total) :-
    ( if queue.get(visit(Point, Steps), !Queue) then
        !:Total = !.Total + Steps,
        list.foldl2(enter(Grid, Steps + 1), neighbours(Point), !Queue, !Seen),
        search(Grid, !.Queue, !.Seen, !Total)
    else
        true
    ).

:- func neighbours(point) = list(point).
neighbours(point(X, Y)) = [point(X + 1, Y), point(X - 1, Y), point(X, Y + 1), point(X, Y - 1)].

:- pred enter(grid::in, int::in, point::in, queue(visit)::in, queue(visit)::out,
    set(point)::in, set(point)::out) is det.
enter(Grid, Steps, Point, !Queue, !Seen) :-
    ( if is_open(Grid, Point), not set.member(Point, !.Seen) then
        set.insert(Point, !Seen),
        queue.put(visit(Point, Steps), !Queue)
    else
        true
    ).

:- pred is_open(grid::in, point::in) is semidet.
is_open(grid(Size, _, Walls), Point @ point(X, Y)) :-
    0 =< X, X < Size,
    0 =< Y, Y < Size,
    not set.member(Point, Walls).
