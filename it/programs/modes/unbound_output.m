:- module unbound_output.
:- interface.
:- implementation.

:- pred pick(int::in, int::out) is semidet.
pick(0, 1).
pick(1, _Forgotten).
