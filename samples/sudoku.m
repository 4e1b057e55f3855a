% Reads a Sudoku, with a dot for each empty square, and prints its first solution.
:- module sudoku.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is cc_multi.

:- implementation.
:- import_module char, cinnabar, cinnabar.finite_domain, cinnabar.logic_var, int, list, string.

:- pred solve(list(char)::in, list(int)::out) is nondet.
solve(Puzzle, Digits) :-
    squares(Puzzle, Squares),
    all_groups_differ(map(row, 0 .. 8) ++ map(column, 0 .. 8) ++ map(box, 0 .. 8), Squares),
    label(Squares, Digits).

:- pred squares(list(char)::in, list(fd_var)::oa) is semidet.
squares([], []).
squares([Char | Chars], [Square | Squares]) :-
    ( if decimal_digit_to_int(Char, Given) then Square = value(Given) else in_range(1, 9, Square) ),
    squares(Chars, Squares).

    % The places of nine squares that must differ, in ascending order.
:- func row(int) = list(int).
row(R) = 9 * R .. 9 * R + 8.

:- func column(int) = list(int).
column(C) = map((func(R) = 9 * R + C), 0 .. 8).

:- func box(int) = list(int).
box(B) = map(plus(B // 3 * 27 + B rem 3 * 3), [0, 1, 2, 9, 10, 11, 18, 19, 20]).

:- pred all_groups_differ(list(list(int))::in, list(fd_var)::ia) is semidet.
all_groups_differ([], _).
all_groups_differ([Places | Groups], Squares) :-
    pick(Places, 0, Squares, Group),
    all_different(Group),
    all_groups_differ(Groups, Squares).

:- pred pick(list(int)::in, int::in, list(T)::ia, list(T)::oa) is semidet.
pick([], _, _, []).
pick(Places @ [Place | Later], Here, [X | Xs], Picked) :-
    ( if Place = Here then
        pick(Later, Here + 1, Xs, Others),
        Picked = [X | Others]
    else
        pick(Places, Here + 1, Xs, Picked)
    ).

:- pred is_square(char::in) is semidet.
is_square(Char) :- contains_char(".123456789", Char).

main(!IO) :-
    io.read_file_as_string(Input, !IO),
    ( if Input = ok(Text), Puzzle = filter(is_square, to_char_list(Text)), length(Puzzle, 81) then
        ( if solve(Puzzle, Digits) then
            Lines = map((func(Row) = join_list(" ", map(from_int, Row))), chunk(Digits, 9)),
            foldl(io.print_line, Lines, !IO)
        else
            io.print_line("no solution", !IO)
        )
    else
        io.print_line(io.stderr_stream, "expected 81 digits or dots", !IO),
        io.set_exit_status(1, !IO)
    ).
