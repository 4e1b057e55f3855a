% Facts about this library.
:- module library.
:- interface.

    % The version of Mercury that it follows, and the platform.
:- pred library.version(string::out, string::out) is det.

:- implementation.

version("22.01.8", platform).

:- func platform = (string::out) is det.
:- pragma foreign_proc("Java",
    platform = (Name::out),
    [promise_pure, will_not_call_mercury, thread_safe, int_as_long],
    "Name = dev.cinnabar.library.internal.jdk.Processes.platform();").
