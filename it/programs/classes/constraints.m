:- module constraints.
:- interface.
:- typeclass sized(T) where [func size(T) = int].
:- func of_string = int.
:- func of_any(T) = int.
:- func of_nothing = int.
:- implementation.
:- import_module list.

of_string = size("text").
of_any(X) = size(X).
of_nothing = size([]).
