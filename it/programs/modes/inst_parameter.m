% A caller picks the inst, so the clause cannot make up a value that has it.
:- module inst_parameter.
:- interface.
:- implementation.

:- pred keep(int::in(I), int::out(I)) is det.
keep(_, 0).
