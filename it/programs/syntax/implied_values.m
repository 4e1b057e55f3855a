:- module implied_values.
:- interface.
:- pred small(int::in) is semidet.
:- pred follows((pred)::in((pred) is semidet), (pred)::in((pred) is semidet)) is semidet.
:- implementation.

small(N) :- N <= 5.

follows(P, Q) :- P <= Q.
