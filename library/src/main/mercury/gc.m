% The garbage collector.
:- module gc.
:- interface.

:- import_module io.

    % Ask the JVM to collect now.
:- pred garbage_collect(io.state::di, io.state::uo) is det.
:- impure pred garbage_collect is det.

:- implementation.

:- pragma foreign_proc("Java",
    garbage_collect(_IO0::di, _IO::uo),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "System.gc();").

:- pragma foreign_proc("Java",
    garbage_collect,
    [will_not_call_mercury, thread_safe, int_as_long],
    "System.gc();").
