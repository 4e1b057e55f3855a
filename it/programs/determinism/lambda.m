:- module lambda.
:- interface.
:- implementation.
:- import_module int, list.

:- func halves(list(int)) = list(int).
halves(Xs) = list.map((func(X) = X / 2 :- X > 0), Xs).
