% flags: --infer-modes
:- module not_inferable.
:- interface.
:- implementation.
:- import_module int.

:- pred root(int::out) is det.
root(X) :- square(X, 4).

:- pred square(int, int).
square(X, X * X).
