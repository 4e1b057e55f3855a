% Only unifications may come before the test of a switch.
:- module call_before_test.
:- interface.
:- implementation.
:- import_module int.

:- type size ---> small ; large.

:- pred weigh(size::in, int::in, int::out) is det.
weigh(Size, N, Weight) :-
    ( Weight = N * 2, Size = small
    ; Size = large, Weight = N
    ).
