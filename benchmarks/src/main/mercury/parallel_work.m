% Four programs, each written with `,` and again with `&`.
:- module parallel_work.
:- interface.

    % A hash of the lengths of some Collatz sequences, given the size of a block
    % and the number of blocks.
:- func map_and_fold(int, int) = int.
:- func parallel_map_and_fold(int, int) = int.

    % The sum of the escape times in a square picture.
:- func mandelbrot(int) = int.
:- func parallel_mandelbrot(int) = int.

    % The number of solutions.
:- func queens(int) = int.
:- func parallel_queens(int) = int.

:- func fibonacci(int) = int.
:- func parallel_fibonacci(int) = int.

:- implementation.

:- import_module cinnabar.
:- use_module cinnabar.parallel.
:- import_module float.
:- import_module int.
:- import_module list.
:- use_module solutions.

map_and_fold(Size, Blocks) = Hash :- map_fold(longest_chain(Size), mix, 1 .. Blocks, 0, Hash).
parallel_map_and_fold(Size, Blocks) = Hash :-
    parallel_map_fold(longest_chain(Size), mix, 1 .. Blocks, 0, Hash).

:- pred map_fold((func(X) = Y)::in, (func(Y, A) = A)::in, list(X)::in, A::in, A::out) is det.
map_fold(_, _, [], !A).
map_fold(Map, Fold, [X | Xs], !A) :- !:A = Fold(Map(X), !.A), map_fold(Map, Fold, Xs, !A).

:- pred parallel_map_fold((func(X) = Y)::in, (func(Y, A) = A)::in, list(X)::in, A::in, A::out)
    is det.
parallel_map_fold(_, _, [], !A).
parallel_map_fold(Map, Fold, [X | Xs], !A) :-
    !:A = Fold(Map(X), !.A) & parallel_map_fold(Map, Fold, Xs, !A).

:- func mix(int, int) = int.
mix(X, Hash) = (Hash * 31 + X) mod 1_000_003.

:- func longest_chain(int, int) = int.
longest_chain(Size, Block) = fold_up(Longer, Block * Size, (Block + 1) * Size - 1, 0) :-
    Longer = ( func(N, Longest) = max(Longest, chain(N, 0)) ).

:- func chain(int, int) = int.
chain(N, Steps) =
    ( if N = 1 then Steps else chain(( if even(N) then N // 2 else 3 * N + 1 ), Steps + 1) ).

mandelbrot(Size) = foldl(plus, rows(Size, 1 .. Size), 0).
parallel_mandelbrot(Size) = foldl(plus, parallel_rows(Size, 1 .. Size), 0).

:- func rows(int, list(int)) = list(int).
rows(_, []) = [].
rows(Size, [Y | Ys]) = [Row | Rows] :- Row = row(Size, Y), Rows = rows(Size, Ys).

:- func parallel_rows(int, list(int)) = list(int).
parallel_rows(_, []) = [].
parallel_rows(Size, [Y | Ys]) = [Row | Rows] :- Row = row(Size, Y) & Rows = parallel_rows(Size, Ys).

:- func row(int, int) = int.
row(Size, Y) = fold_up(Add, 1, Size, 0) :-
    Scale = 3.0 / float(Size),
    Add = ( func(X, Sum) = Sum + escape(float(X) * Scale - 2.0, float(Y) * Scale - 1.5, 0.0, 0.0, 0) ).

:- func escape(float, float, float, float, int) = int.
escape(Cr, Ci, Re, Im, Steps) =
    ( if Steps < 2000, Re * Re + Im * Im =< 4.0 then
        escape(Cr, Ci, Re * Re - Im * Im + Cr, 2.0 * Re * Im + Ci, Steps + 1)
    else
        Steps
    ).

queens(N) = length(solutions.solutions(Both)) :-
    Both = ( pred(Board::out) is nondet :- first_rows(N, Start), other_rows(Start, Board) ).
parallel_queens(N) = length(parallel.solutions(first_rows(N), other_rows)).

:- type position
    --->    position(columns :: list(int), board :: list(int)).

:- pred first_rows(int::in, position::out) is nondet.
first_rows(N, Two) :- place(position(1 .. N, []), One), place(One, Two).

:- pred other_rows(position::in, list(int)::out) is nondet.
other_rows(Position, Board) :-
    ( if Position ^ columns = [] then
        Board = Position ^ board
    else
        place(Position, Next),
        other_rows(Next, Board)
    ).

:- pred place(position::in, position::out) is nondet.
place(position(Columns, Board), position(Others, [Queen | Board])) :-
    delete(Columns, Queen, Others),
    safe(Board, Queen, 1).

:- pred safe(list(int)::in, int::in, int::in) is semidet.
safe([], _, _).
safe([P | Ps], Q, D) :- P \= Q + D, P \= Q - D, safe(Ps, Q, D + 1).

fibonacci(N) = F :-
    ( if N < 2 then F = N else A = fibonacci(N - 1), B = fibonacci(N - 2), F = A + B ).

parallel_fibonacci(N) = F :-
    ( if N < 2 then
        F = N
    else
        ( A = parallel_fibonacci(N - 1) & B = parallel_fibonacci(N - 2) ),
        F = A + B
    ).
