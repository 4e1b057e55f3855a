    % Tuples, pairs, records and short lists that are only threaded or taken apart are never built. The
    % argument is the number of rounds: GarbageTest runs millions with no collector.
:- module unbuilt_records.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module float, int, list, pair, string.

:- type tree ---> leaf ; node(tree, int, tree).
:- type order ---> add(int) ; scale(int) ; negate ; square ; rest.
:- type point ---> point(x :: int, y :: int).
:- type walk ---> walk(visited :: int, weighted :: int).

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    Rounds = ( if Arguments = [Text] then string.det_to_int(Text) else 1 ),
    Tree = node(node(leaf, 3000, leaf), 1000, node(node(leaf, 7000, leaf), 2000, leaf)),
    Numbers = list.map(string.det_to_int, string.words("3000 1001 500 9")),
    Orders = [add(1000), scale(3), rest, negate, add(1), square] ++ list.duplicate(4, rest),
    Start = origin(Numbers),
    list.foldl(io.print_line,
        [
            again(Rounds, func(_) = tallies(Numbers)),
            again(Rounds, func(_) = mean(Numbers)),
            again(Rounds, func(_) = obey(Orders)),
            again(Rounds, func(_) = extent(Tree)),
            again(Rounds, func(_) = weigh(Tree)),
            again(Rounds, func(_) = around(Start)),
            again(Rounds, func(_) = drift(Numbers, Start))
        ], !IO).

:- func again(int, func(int) = int) = int.
again(Rounds, Job) = int.fold_up(func(Round, Sum) = Sum + Job(Round), 1, Rounds, 0) // Rounds.

:- func tallies(list(int)) = int.
tallies(Numbers) = 10 * Sum + Count :- {Sum, Count} = list.foldl(tally, Numbers, {0, 0}).

:- func tally(int, {int, int}) = {int, int}.
tally(N, Old @ {Sum, Count}) =
    ( if N rem 3 = 0 then {Sum + N, Count + 1} else if even(N) then {Sum - N, Count} else Old ).

:- func mean(list(int)) = int.
mean(Numbers) = truncate_to_int(Sum / float(Count)) :-
    Sum - Count = list.foldl(func(N, S - C) = (S + float(N)) - (C + 1), Numbers, 0.0 - 0).

:- func obey(list(order)) = int.
obey(Orders) = Value + Cost :- list.foldl2(carry_out, Orders, 0, Value, 0, Cost).

:- pred carry_out(order::in, int::in, int::out, int::in, int::out) is det.
carry_out(add(N), Value, Value + N, Cost, Cost + 1).
carry_out(scale(N), Value, Value * N, Cost, Cost + 3).
carry_out(negate, Value, -Value, Cost, Cost + 1).
carry_out(square, Value, Value * Value, Cost, Cost + 3).
carry_out(rest, !Value, !Cost).

:- func extent(tree) = int.
extent(Tree) = High - Low :- {Low, High} = bounds(Tree).

:- func bounds(tree) = {int, int}.
bounds(leaf) = {max_int, min_int}.
bounds(node(Left, N, Right)) = {min(N, min(A, C)), max(N, max(B, D))} :-
    {A, B} = bounds(Left),
    {C, D} = bounds(Right).

:- func weigh(tree) = int.
weigh(Tree) = Weighted + Visited :- visit(Tree, walk(0, 0), walk(Visited, Weighted)).

:- pred visit(tree::in, walk::in, walk::out) is det.
visit(leaf, !Walk).
visit(node(Left, N, Right), !Walk) :-
    visit(Left, !Walk),
    !Walk ^ visited := !.Walk ^ visited + 1,
    !Walk ^ weighted := !.Walk ^ weighted + N * !.Walk ^ visited,
    visit(Right, !Walk).

:- func around(point) = int.
around(Point) = list.foldl(func(point(X, Y), Sum) = 2 * Sum + X * Y, neighbours(Point), 0).

:- func neighbours(point) = list(point).
neighbours(point(X, Y)) = [point(X + 1, Y), point(X - 1, Y), point(X, Y + 1), point(X, Y - 1)].

    % The caller does not know this record's fields.
:- func drift(list(int), point) = int.
drift(Numbers, Start) = X - Y :- point(X, Y) = list.foldl(step, Numbers, Start).

:- func step(int, point) = point.
step(N, Point) = ( if even(N) then Point ^ x := Point ^ x + N else Point ^ y := Point ^ y + N ).

:- func origin(list(int)) = point.
:- pragma no_inline(func(origin/1)).
origin(Numbers) = point(list.length(Numbers), 1000).
