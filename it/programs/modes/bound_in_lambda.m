:- module bound_in_lambda.
:- interface.
:- implementation.

:- pred leak(int::out) is det.
leak(X) :-
    Set = ((pred) is det :- X = 1),
    call(Set).
