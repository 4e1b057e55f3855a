:- module prolog_habits.
:- interface.
:- pred max(int::in, int::in, int::out) is det.
:- pred next(int::in, int::out) is det.
:- pred small(int::in) is semidet.
:- pred check(int::in) is semidet.
:- pred twice(int::in) is semidet.
:- implementation.
:- import_module int.

max(X, Y, X) :- X >= Y, !.
next(X, Y) :- Y is X + 1.
small(X) :- ( X < 10 -> true ).
check(X) :- Small(X).
twice(X) :- small(X).
    small(X), small(X).
Helper(X) :- X = 1.
?- next(1, _).
