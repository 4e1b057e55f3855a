% Unbounded queues between threads.
:- module thread.channel.
:- interface.

:- import_module io.
:- import_module maybe.

    % An empty channel; one that also receives what is put into another from
    % now on.
:- type channel(T).
:- pred init(channel(T)::out, io::di, io::uo) is det.
:- pred duplicate(channel(T)::in, channel(T)::out, io::di, io::uo)
    is det.

    % Add at the back; take from the front, waiting or not; put back at the
    % front.
:- pred put(channel(T)::in, T::in, io::di, io::uo) is det.
:- pred take(channel(T)::in, T::out, io::di, io::uo) is det.
:- pred try_take(channel(T)::in, maybe(T)::out, io::di, io::uo) is det.
:- pred untake(channel(T)::in, T::in, io::di, io::uo) is det.
:- pragma obsolete(pred(untake/4)).

:- implementation.

:- import_module int.

:- type channel(T)
    --->    channel(mailbox(T)).

init(channel(Box), !IO) :- new_mailbox(max_int, Box, !IO).
duplicate(channel(Box), channel(Twin), !IO) :- duplicate_mailbox(Box, Twin, !IO).

put(channel(Box), X, !IO) :- send(Box, waiting, X, _, !IO).
take(channel(Box), X, !IO) :- await(Box, taking, X, !IO).
try_take(channel(Box), Result, !IO) :- receive(Box, at_once, taking, Result, !IO).
untake(channel(Box), X, !IO) :- put_back(Box, X, !IO).
