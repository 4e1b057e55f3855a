% Runs that need constant stack, or a deep one, in a heap of 1 GB. ExtremesTest chooses one.
:- module extremes.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module int, list, solutions.

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    ( if Arguments = ["mutual"] then
        io.print_line(ping(2_000_000_000, 0), !IO)
    else if Arguments = ["lists"] then
        Xs = count_down(3_000_000),
        compare(Order, join(Xs, [1]), count_down(3_000_000) ++ [2]),
        io.print_line(Order, !IO)
    else if Arguments = ["deep"] then
        io.print_line(depth(1_000_000), !IO)
    else
        unsorted_aggregate(between(1, 500_000_000), add, 0, Sum),
        io.print_line(Sum, !IO)
    ).

:- func ping(int, int) = int.
ping(N, Sum) = ( if N = 0 then Sum else pong(N - 1, Sum + 1) ).

:- func pong(int, int) = int.
pong(N, Sum) = ( if N = 0 then Sum else ping(N - 1, Sum + 2) ).

:- func count_down(int) = list(int).
count_down(N) = ( if N = 0 then [] else [N | count_down(N - 1)] ).

:- func join(list(T), list(T)) = list(T).
join([], Ys) = Ys.
join([X | Xs], Ys) = [X | join(Xs, Ys)].

:- func depth(int) = int.
depth(N) = ( if N = 0 then 0 else 1 + depth(N - 1) ).

:- pred between(int::in, int::in, int::out) is nondet.
between(Low, High, N) :- Low =< High, ( N = Low ; between(Low + 1, High, N) ).

:- pred add(int::in, int::in, int::out) is det.
add(N, Sum, Sum + N).
