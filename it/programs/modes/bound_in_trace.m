:- module bound_in_trace.
:- interface.
:- implementation.

:- pred noisy(int::out) is det.
noisy(X) :-
    trace [compile_time(flag("never"))] X = 1.
