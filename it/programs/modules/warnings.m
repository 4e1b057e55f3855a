% flags: --werror
:- module warnings.
:- interface.
:- func first(int, int) = int.
:- func second(int) = int.
:- implementation.
:- import_module bool.

first(X, Y) = X.
second(X) = old(X) :- disable_warning [singleton_vars] ( Unused = X ).

:- func old(int) = int.
:- pragma obsolete(old/1).
old(X) = X.
