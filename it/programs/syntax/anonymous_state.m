% Each `!_` of a head is a state variable of its own.
:- module anonymous_state.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int.

:- pred keep(int::in, int::out, int::in, int::out, string::in, string::out) is det.
keep(!_, !_, !_).

:- pred second(int::in, int::in, int::in, int::out) is det.
second(!._, !._, !N) :- !:N = !.N + 1.

main(!IO) :-
    keep(1, A, 2, B, "three", C),
    second(1, 2, 3, D),
    Keep = (pred(!._::in, !:_::out, !._::in, !:_::out) is det),
    Keep(5, E, 6, F),
    print_line({A, B, C, D, E, F}, !IO).
