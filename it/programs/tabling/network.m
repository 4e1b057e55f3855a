% Tables are shared by the threads of a Java caller, which can also reset them.
:- module network.
:- interface.
:- pred reaches(int::in, int::out) is nondet.
:- pred far(int::in, int::out) is nondet.
:- implementation.
:- import_module int.

:- pragma foreign_code("Java", "
public static final java.util.concurrent.atomic.AtomicInteger STEPS = new java.util.concurrent.atomic.AtomicInteger();
").

:- func next(int) = int.
:- pragma foreign_proc("Java", next(Host::in) = (Next::out), [promise_pure, thread_safe],
    "STEPS.incrementAndGet(); Next = (Host + 1) % 300;").

:- pragma minimal_model(reaches/2).
reaches(From, To) :- Next = next(From), ( reaches(Next, To) ; To = Next ).

    % Deeper than a Java thread's stack, so the first attempt is abandoned.
:- pragma minimal_model(far/2).
far(From, To) :- ( if From < 100_000 then far(From + 1, To) else ( far(0, To) ; To = From ) ).
