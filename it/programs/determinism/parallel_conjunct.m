:- module parallel_conjunct.
:- interface.
:- implementation.
:- import_module int.

:- pred both(int::in, int::out) is semidet.
both(N, M) :- ( M = N + 1 & N > 0 ).
