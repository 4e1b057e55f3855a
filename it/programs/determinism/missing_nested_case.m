:- module missing_nested_case.
:- interface.
:- implementation.
:- import_module list.

:- func last_pair(list(int)) = int.
last_pair([]) = 0.
last_pair([X, _ | _]) = X.
