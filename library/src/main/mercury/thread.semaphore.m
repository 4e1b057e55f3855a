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
