% A point that none of several threads passes until all have reached it.
:- module thread.barrier.
:- interface.

:- import_module io.

    % A barrier for so many threads, to be used once.
:- type barrier.
:- pred init(int::in, barrier::out, io::di, io::uo) is det.

    % Arrive, and wait for the others. One thread too many throws.
:- pred wait(barrier::in, io::di, io::uo) is det.

    % Let the threads pass without the others.
:- pred release(barrier::in, io::di, io::uo) is det.

:- implementation.

:- import_module int.
:- import_module require.

    % The number of threads still to come, and a mailbox that is closed to let
    % them pass.
:- type barrier
    --->    barrier(mailbox(int), mailbox(int)).

init(Count, barrier(Missing, Gate), !IO) :-
    new_mailbox(1, Missing, !IO),
    new_mailbox(1, Gate, !IO),
    send(Missing, at_once, Count, _, !IO).

wait(Barrier @ barrier(Missing, Gate), !IO) :-
    await(Missing, taking, Count, !IO),
    send(Missing, at_once, Count - 1, _, !IO),
    ( if Count > 1 then receive(Gate, waiting, leaving, _, !IO)
    else if Count = 1 then release(Barrier, !IO)
    else unexpected($pred, "too many calls to wait")
    ).

release(barrier(_, Gate), !IO) :- close_mailbox(Gate, !IO).
