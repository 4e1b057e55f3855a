:- module no_mode_fits.
:- interface.
:- implementation.
:- import_module list.

:- pred split(list(int)::in, list(int)::out, list(int)::out) is nondet.
split(Front, Back, Whole) :-
    list.append(Front, Back, Whole).
