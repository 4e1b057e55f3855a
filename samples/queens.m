% Places eight queens on a chess board so that none attacks another, by backtracking.
:- module queens.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int, list, solutions, string.

    % queens(Columns, Placed, Board): Board is Placed with a queen added for each of Columns.
:- pred queens(list(int)::in, list(int)::in, list(int)::out) is nondet.
queens([], Board, Board).
queens(Columns @ [_ | _], Placed, Board) :-
    pick(Columns, Queen, Others),
    safe(Placed, Queen, 1),
    queens(Others, [Queen | Placed], Board).

:- pred pick(list(int)::in, int::out, list(int)::out) is nondet.
pick([X | Xs], X, Xs).
pick([X | Xs], Picked, [X | Others]) :- pick(Xs, Picked, Others).

:- pred safe(list(int)::in, int::in, int::in) is semidet.
safe([], _, _).
safe([P | Ps], Q, D) :- P \= Q + D, P \= Q - D, safe(Ps, Q, D + 1).

:- func row(int, int) = string.
row(Size, Queen) = join_list(" ", map((func(C) = ( if C = Queen then "Q" else "." )), 1 .. Size)).

main(!IO) :-
    Size = 8,
    solutions(queens(1 .. Size, []), Boards),
    io.format("%d solutions\n", [i(length(Boards))], !IO),
    (
        Boards = [First | _],
        foldl(io.print_line, map(row(Size), First), !IO)
    ;
        Boards = []
    ).
