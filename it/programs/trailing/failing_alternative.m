% An alternative that updates the trail and never succeeds does not hide the outputs of the others
% from a parallel conjunction.
:- module failing_alternative.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int.

:- mutable(level, int, 0, ground, [trailed]).

:- pred raise(int::in) is det.
raise(N) :- promise_pure ( impure set_level(N) ).

:- pred pair(int::in, int::out, int::out) is det.
:- pragma no_inline(pred(pair/3)).
pair(N, A, B) :-
    ( promise_equivalent_solutions [A] ( ( raise(N), fail ; A = N ; A = N + 1 ), A > 3 ; A = 4 )
    & B = N * 2
    ).

main(!IO) :-
    pair(3, A, B),
    io.print_line({A, B}, !IO).
