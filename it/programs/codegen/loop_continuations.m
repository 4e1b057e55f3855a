    % A continuation made in a loop sees the variables of its own turn.
:- module loop_continuations.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, solutions.

main(!IO) :-
    solutions(steps_from(1), Recursive),
    io.write_line(Recursive, !IO),
    solutions((pred({X, Y}::out) is nondet :- nondet_int_in_range(1, 3, X), step(X, Y)), Fused),
    io.write_line(Fused, !IO).

:- pred steps_from(int::in, {int, int}::out) is multi.
steps_from(X, Step) :-
    ( step(X, Y), Step = {X, Y}
    ; X < 3, steps_from(X + 1, Step)
    ).

:- pred step(int::in, int::out) is multi.
:- pragma no_inline(pred(step/2)).
step(X, X + 10).
step(X, X + 20).
