% Exceptions, all solutions, stores and threads.
:- module control.
:- interface.

:- import_module io.

:- pred main(io::di, io::uo) is cc_multi.

:- implementation.

:- import_module benchmarking.
:- import_module bool.
:- import_module exception.
:- import_module int.
:- import_module list.
:- import_module pair.
:- import_module solutions.
:- import_module store.
:- import_module thread.
:- import_module thread.barrier.
:- import_module thread.channel.
:- import_module thread.closeable_channel.
:- import_module thread.future.
:- import_module thread.mvar.
:- import_module thread.semaphore.

main(!IO) :-
    try_all(up_to_three, Exception, Found),
    print_line({Found, Exception}, !IO),
    AddUntilFive =
        ( pred(N::in, More::out, Old::in, New::out) is det :-
            New = Old + N,
            More = pred_to_bool(New < 5)
        ),
    do_while(nondet_int_in_range(1, 100), AddUntilFive, 0, Sum),
    print_line(Sum, !IO),
    benchmark_nondet(nondet_int_in_range(1), 4, Count, 2, _),
    print_line(Count, !IO),
    references(!IO),
    threads(!IO).

:- pred up_to_three(int::out) is nondet.

up_to_three(N) :-
    nondet_int_in_range(1, 9, N),
    ( if N > 3 then throw("enough") else true ).

:- pred references(io::di, io::uo) is det.

references(!IO) :-
    new_ref(1 - "old", Pair, !IO),
    arg_ref(Pair, 1, Second, !IO),
    set_ref_value(Second, "new", !IO),
    copy_ref_value(Pair, Value, !IO),
    print_line(Value, !IO).

:- pred threads(io::di, io::uo) is cc_multi.

threads(!IO) :-
    mvar.init(0, Total, !IO),
    barrier.init(4, Added, !IO),
    channel.init(Replies, !IO),
    Worker =
        ( pred(N::in, !.S::di, !:S::uo) is cc_multi :-
            spawn(add(N, Total, Added, Replies), !S)
        ),
    list.foldl(Worker, 1 .. 4, !IO),
    list.map_foldl((pred(_::in, X::out, !.S::di, !:S::uo) is det :- channel.take(Replies, X, !S)),
        1 .. 4, Seen, !IO),
    print_line(Seen, !IO),
    print_line(future.wait(future((func) = 6 * 7)), !IO),
    closeable_channel.init(Closing, !IO),
    closeable_channel.put(Closing, "kept", _, !IO),
    closeable_channel.close(Closing, !IO),
    closeable_channel.put(Closing, "refused", Accepted, !IO),
    closeable_channel.take(Closing, First, !IO),
    closeable_channel.take(Closing, Second, !IO),
    print_line({Accepted, First, Second}, !IO),
    semaphore.init(Go, !IO),
    spawn(after(Go), !IO),
    print_line("main ends", !IO),
    semaphore.signal(Go, !IO).

:- pred add(int::in, mvar(int)::in, barrier::in, channel(int)::in, io::di, io::uo) is cc_multi.

add(N, Total, Added, Replies, !IO) :-
    mvar.take(Total, Old, !IO),
    mvar.put(Total, Old + N, !IO),
    barrier.wait(Added, !IO),
    mvar.read(Total, Sum, !IO),
    cc_multi_equal(Sum, Reply),
    channel.put(Replies, Reply, !IO).

:- pred after(semaphore::in, io::di, io::uo) is cc_multi.

after(Go, !IO) :-
    semaphore.wait(Go, !IO),
    cc_multi_equal("the program waits for its threads", Message),
    print_line(Message, !IO).
