% Counting semaphores.
:- module thread.semaphore.
:- interface.

:- import_module bool.
:- import_module io.

    % A semaphore whose count is the given number, or 0.
:- type semaphore.
:- pred init(int::in, semaphore::uo, io::di, io::uo) is det.
:- pred init(semaphore::uo, io::di, io::uo) is det.
:- impure func impure_init(int::in) = (semaphore::uo) is det.

    % Raise the count; lower it once it is positive, or only if it is.
:- pred signal(semaphore::in, io::di, io::uo) is det.
:- pred wait(semaphore::in, io::di, io::uo) is det.
:- pred try_wait(semaphore::in, bool::out, io::di, io::uo) is det.

:- pragma later_additions.

    % The same operations without the I/O state.
:- impure pred impure_init(int::in, semaphore::uo) is det.
:- impure pred impure_init(semaphore::uo) is det.
:- impure pred impure_signal(semaphore::in) is det.
:- impure pred impure_wait(semaphore::in) is det.
:- impure pred impure_try_wait(semaphore::in, bool::out) is det.

:- implementation.

:- pragma foreign_type("Java", semaphore, "java.util.concurrent.Semaphore").

init(Semaphore, !IO) :- init(0, Semaphore, !IO).
init(Count, Semaphore, !IO) :- promise_pure ( impure Semaphore = impure_init(Count) ).

:- pragma foreign_proc("Java",
    impure_init(Count::in) = (Made::uo),
    [will_not_call_mercury, thread_safe, int_as_long],
    "Made = new java.util.concurrent.Semaphore(java.lang.Math.toIntExact(Count), true);").

:- pragma foreign_proc("Java",
    signal(Permits::in, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Permits.release();").

:- pragma foreign_proc("Java",
    wait(Permits::in, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "dev.cinnabar.library.internal.jdk.Threads.acquire(Permits);").

:- pragma foreign_proc("Java",
    try_wait(Permits::in, Done::out, _IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Done = Permits.tryAcquire() ? 1 : 0;").

impure_init(Count, Semaphore) :- impure Semaphore = impure_init(Count).
impure_init(Semaphore) :- impure impure_init(0, Semaphore).

impure_signal(Semaphore) :-
    semipure unsafe_get_io_state(Before),
    signal(Semaphore, Before, After),
    impure unsafe_set_io_state(After).

impure_wait(Semaphore) :-
    semipure unsafe_get_io_state(Before),
    wait(Semaphore, Before, After),
    impure unsafe_set_io_state(After).

impure_try_wait(Semaphore, Done) :-
    semipure unsafe_get_io_state(Before),
    try_wait(Semaphore, Done, Before, After),
    impure unsafe_set_io_state(After).
