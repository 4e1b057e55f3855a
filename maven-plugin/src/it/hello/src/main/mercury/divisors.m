:- module divisors.
:- interface.

:- pred divisor(int::in, int::out) is nondet.

:- implementation.
:- import_module int.

divisor(N, Divisor) :-
    int.nondet_int_in_range(1, N, Divisor),
    N mod Divisor = 0.
