% Every solution of two puzzles, by finite-domain constraints, each as a string of digits.
:- module puzzles.
:- interface.

    % The argument is the least value of a leading digit.
:- func send_more_money(int) = string.

    % The puzzle has 81 digits, with 0 for an empty square.
:- func sudoku(string) = string.

:- implementation.

:- import_module array, char, cinnabar, cinnabar.finite_domain, cinnabar.logic_var, int, list.
:- import_module solutions, string.

:- func spelt(list(list(int))) = string.
spelt(Solutions) = append_list(map(from_int, condense(Solutions))).

send_more_money(Least) = spelt(solutions(money(Least))).

:- pred money(int::in, list(int)::out) is nondet.
money(Least, Digits) :-
    new_vars(8, 0, 9, Letters @ [S, E, N, D, M, O, R, Y]),
    in_range(Least, 9, S),
    in_range(Least, 9, M),
    all_different(Letters),
    linear([1000 * S, 100 * E, 10 * N, 1 * D, 1000 * M, 100 * O, 10 * R, 1 * E,
        -10000 * M, -1000 * O, -100 * N, -10 * E, -1 * Y], equal, 0),
    label(Letters, Digits).

sudoku(Puzzle) = spelt(solutions(grid(map(det_decimal_digit_to_int, to_char_list(Puzzle))))).

:- pred grid(list(int)::in, list(int)::out) is nondet.
grid(Givens, Digits) :-
    new_vars(81, 1, 9, Squares),
    give(Givens, Squares),
    groups(0, array(unsafe_cast_any_to_ground(Squares))),
    label(Squares, Digits).

:- pred give(list(int)::in, list(fd_var)::ia) is semidet.
give([], []).
give([Given | Givens], [Square | Squares]) :-
    ( if Given = 0 then true else Square = value(Given) ),
    give(Givens, Squares).

:- pred groups(int::in, array(fd_var)::in) is semidet.
groups(N, Grid) :-
    ( if N = 9 then
        true
    else
        all_different(map((func(K) = Grid ^ elem(9 * N + K)), 0 .. 8)),
        all_different(map((func(K) = Grid ^ elem(9 * K + N)), 0 .. 8)),
        Corner = N // 3 * 27 + N rem 3 * 3,
        all_different(map((func(K) = Grid ^ elem(Corner + K // 3 * 9 + K rem 3)), 0 .. 8)),
        groups(N + 1, Grid)
    ).
