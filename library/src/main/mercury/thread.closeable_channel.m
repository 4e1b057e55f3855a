% Unbounded queues between threads, which can be closed to further items.
:- module thread.closeable_channel.
:- interface.

:- import_module bool.
:- import_module io.

    % put answers no once the channel is closed.
:- type closeable_channel(T).
:- pred init(closeable_channel(T)::out, io::di, io::uo) is det.
:- pred put(closeable_channel(T)::in, T::in, bool::out, io::di, io::uo)
    is det.
:- pred close(closeable_channel(T)::in, io::di, io::uo) is det.

    % Take from the front, waiting or not. What was put before closing can
    % still be taken.
:- type take_result(T)
    --->    ok(T)
    ;       closed.
:- type try_take_result(T)
    --->    ok(T)
    ;       closed
    ;       would_block.
:- pred take(closeable_channel(T)::in, take_result(T)::out, io::di, io::uo)
    is det.
:- pred try_take(closeable_channel(T)::in, try_take_result(T)::out,
    io::di, io::uo) is det.

:- implementation.

:- import_module int.

:- type closeable_channel(T)
    --->    closeable_channel(mailbox(T)).

init(closeable_channel(Box), !IO) :- new_mailbox(max_int, Box, !IO).
put(closeable_channel(Box), X, Done, !IO) :- send(Box, waiting, X, Done, !IO).
close(closeable_channel(Box), !IO) :- close_mailbox(Box, !IO).

take(closeable_channel(Box), ( if Item = yes(X) then ok(X) else closed ), !IO) :-
    receive(Box, waiting, taking, Item, !IO).

try_take(closeable_channel(Box), Result, !IO) :-
    receive(Box, at_once, taking, Item, !IO),
    exhausted(Box, Exhausted, !IO),
    Result = ( if Item = yes(X) then ok(X) else if Exhausted = yes then closed else would_block ).
