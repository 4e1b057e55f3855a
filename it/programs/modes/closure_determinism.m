:- module closure_determinism.
:- interface.
:- implementation.
:- import_module list.

:- pred digit(int::in, int::out) is semidet.
digit(0, 0).

:- pred all_digits(list(int)::in, list(int)::out) is det.
all_digits(Xs, Ys) :- each(digit, Xs, Ys).

:- pred each(pred(T, U)::in(pred(in, out) is det), list(T)::in, list(U)::out) is det.
each(P, Xs, Ys) :- list.map(P, Xs, Ys).
