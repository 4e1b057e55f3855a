:- module trailed_mutables.
:- interface.
:- impure pred shared(int::out) is det.
:- impure pred apart(int::in, int::out) is det.
:- implementation.

:- mutable(level, int, 0, ground, []).

shared(X) :- impure set_level(1) & semipure get_level(X).

apart(X, Y) :- Y = X & impure set_level(X).
