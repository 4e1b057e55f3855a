% An inferred determinism is checked where it meets a declared one.
:- module inferred_in_caller.
:- interface.
:- implementation.
:- import_module int.

:- pred is_even(int::in).
is_even(N) :- ( if N = 0 then true else is_odd(N - 1) ).

:- pred is_odd(int::in).
is_odd(N) :- N > 0, is_even(N - 1).

:- pred insist(int::in) is det.
insist(N) :- is_even(N).
