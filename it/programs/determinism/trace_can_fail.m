:- module trace_can_fail.
:- interface.
:- implementation.
:- import_module int.

:- pred check(int::in) is det.
check(N) :- trace [compile_time(flag("never"))] N > 0.
