:- module both_unbound.
:- interface.
:- implementation.

:- pred same(T::out, T::out) is det.
same(X, X).
