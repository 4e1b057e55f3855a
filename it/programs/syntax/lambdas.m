:- module lambdas.
:- interface.
:- pred a(int::out) is det.
:- pred b(int::out) is det.
:- pred c(int::out) is det.
:- implementation.

a(X) :- P = (pred(Y::out) :- Y = 1), P(X).
b(X) :- P = (pred(Y) is det :- Y = 1), P(X).
c(X) :- P = (pred(Y::out) is sure :- Y = 1), P(X).
