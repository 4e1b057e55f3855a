:- module bound_in_negation.
:- interface.
:- implementation.
:- import_module list.

:- pred absent(list(int)::in, int::out) is semidet.
absent(Xs, X) :-
    not list.member(X, Xs).
