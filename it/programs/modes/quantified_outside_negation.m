% Neither goal can be run: each would have to try every integer.
:- module quantified_outside_negation.
:- interface.
:- implementation.
:- import_module int, list.

:- pred something_missing(list(int)::in) is semidet.
something_missing(Xs) :- some [X] not ( list.member(X, Xs), X > 0 ).

:- pred nothing_missing(list(int)::in) is semidet.
nothing_missing(Xs) :- all [X] ( list.member(X, Xs), X > 0 ).
