:- module bound_in_condition.
:- interface.
:- implementation.
:- import_module string.

:- pred parse(string::in, int::out) is det.
parse(Text, N) :-
    ( if string.to_int(Text, N) then true else N = 0 ).
