:- module committed_choice.
:- interface.
:- implementation.
:- import_module int.

:- pred some_digit(int::out) is cc_multi.
some_digit(1).
some_digit(2).

:- pred all_digits(int::out) is multi.
all_digits(N) :- some_digit(N).

:- pred large_digit(int::out) is cc_nondet.
large_digit(N) :-
    some_digit(N),
    N > 1.
