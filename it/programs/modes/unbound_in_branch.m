:- module unbound_in_branch.
:- interface.
:- implementation.
:- import_module int.

:- pred sign(int::in, int::out) is det.
sign(N, Sign) :-
    ( if N < 0 then
        Sign = -1
    else
        true
    ).
