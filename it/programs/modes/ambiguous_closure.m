:- module ambiguous_closure.
:- interface.
:- implementation.
:- import_module list.

:- pred joined(list(int)::out) is det.
joined(Zs) :-
    Join = list.append,
    Join([1], [2], Zs).
