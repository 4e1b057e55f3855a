:- module trailed_values.
:- interface.
:- pred shared(int::mdi, int::muo) is det.
:- pred apart(int::mdi, int::muo, int::mdi, int::muo) is det.
:- implementation.

:- pred step(int::mdi, int::muo) is det.
step(X, X).

shared(X, Z) :- step(X, Y) & step(Y, Z).

apart(!X, !Y) :- step(!X) & step(!Y).
