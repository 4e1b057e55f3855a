% The message blames the variable that nothing binds, not the goals that wait for it in turn.
:- module unbound_input.
:- interface.
:- implementation.
:- import_module int.

:- pred scaled(int::in, int::out) is det.
scaled(X, Result) :-
    Result = Product * 2,
    Product = X * Factor * Factor.
