% The braces of a DCG goal hold one goal, in which a comma is an ordinary operator.
:- module dcg_braces.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list, solutions.

:- pred pick(int::out, unit_state::in, unit_state::out) is multi.
:- type unit_state == list(int).
pick(N) --> { N = 1 ; M = 2, N = M * 10 ; K = 3, J = K + 1, N = J }.

:- pred sign(int::in, string::out, unit_state::in, unit_state::out) is det.
sign(N, Word) --> { N > 0, N < 10 -> A = "small", Word = A ; B = "other", Word = B }.

:- pred parity(int::in, string::out, unit_state::in, unit_state::out) is det.
parity(N, Word) --> { if R = N mod 2, R = 0 then A = "even", Word = A else B = "odd", Word = B }.

:- pred bracketed(int::out, unit_state::in, unit_state::out) is multi.
bracketed(N) --> { ( M = 1 ; M = 2 ), N = M * 100 }.

:- pred late_if(int::in, int::out, unit_state::in, unit_state::out) is det.
late_if(N, R) --> { M = N + 1, if M > 1 then R = M else R = 0 }.

main -->
    print_line(solutions((pred(N::out) is multi :- pick(N, [], _))) : list(int)),
    print_line(solutions((pred(N::out) is multi :- bracketed(N, [], _))) : list(int)),
    { sign(5, A, [], _), sign(-5, B, [], _), parity(2, C, [], _), parity(3, D, [], _) },
    { late_if(1, E, [], _) },
    print_line({A, B, C, D, E}),
    % In a tuple, a comma still ends an element.
    print_line({if E = 2 then 1 else 0, 7}).
