:- module failing_goals.
:- interface.
:- implementation.
:- import_module int, list.

:- pred checked(int::in, int::in, list(int)::in, int::out) is det.
checked(X, Y, Xs, Z) :-
    X < 10,
    X = Y,
    not X = 3,
    list.member(Z, Xs).

:- pred never(int::in) is erroneous.
never(_).
