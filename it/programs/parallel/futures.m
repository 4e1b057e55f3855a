% flags: --workers=4
% Each pair of conjuncts here ends only if the wait is late and the signal early.
:- module futures.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int.

:- pragma foreign_code("Java", "
static final java.util.concurrent.Exchanger<Integer> MEETING = new java.util.concurrent.Exchanger<>();
").

    % Waits for another thread to call it too, and gives that one's argument.
:- func meet(int) = int.
:- pragma foreign_proc("Java", meet(Mine::in) = (Theirs::out), [promise_pure, thread_safe], "
    try {
        Theirs = MEETING.exchange(Mine, 30, java.util.concurrent.TimeUnit.SECONDS);
    } catch (InterruptedException | java.util.concurrent.TimeoutException alone) {
        throw new IllegalStateException(alone);
    }
").

:- pred produces(int::in, int::out, int::out) is det.
produces(N, Early, Late) :-
    ( if N > 0 then Early = N + 1, Late = meet(0) else Early = 0, Late = 0 ).

:- pred consumes(int::in, int::in, int::out) is det.
consumes(N, Needed, Sum) :- ( if N > 0 then Met = meet(N), Sum = Met + Needed else Sum = 0 ).

main(!IO) :-
    ( A = meet(1) & B = meet(2) ),
    print_line({A, B}, !IO),
    ( produces(10, Early, Late) & _ = meet(Early) ),
    print_line(Late, !IO),
    ( Needed = meet(100) & consumes(5, Needed, Sum) ),
    print_line(Sum, !IO).
