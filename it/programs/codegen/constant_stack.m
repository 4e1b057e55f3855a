% Each of these would need many times the stack that a program has, were it not a loop.
:- module constant_stack.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list.

main(!IO) :-
    io.print_line(count_up(1_000_000_000, 0), !IO),
    io.print_line(( if is_even(200_000_001) then "even" else "odd" ), !IO),
    io.print_line(( if reaches(0, 200_000_000) then "reached" else "missed" ), !IO),
    ( if between(1, 200_000_000, N), N * 2 > 399_999_998 then
        io.write_string("found\n", !IO)
    else
        io.write_string("none\n", !IO)
    ),
    io.print_line(( if rising(0, Last), Last < -199_999_998 then "fell" else "stood" ), !IO),
    Long = copies(10_000_000, 7),
    join(Long, [8], Longer),
    io.print_line(list.length(Longer) : int, !IO),
    compare(Order, Long, Longer),
    io.print_line(Order, !IO),
    deal(Longer, Left, Right),
    io.print_line([list.length(Left), list.length(Right)] : list(int), !IO).

:- func count_up(int, int) = int.
count_up(N, Sum) = ( if N = 0 then Sum else count_up(N - 1, Sum + N) ).

:- pred is_even(int::in) is semidet.
is_even(N) :- ( if N = 0 then true else is_odd(N - 1) ).

:- pred is_odd(int::in) is semidet.
is_odd(N) :- N \= 0, is_even(N - 1).

    % A tail call in the last disjunct.
:- pred reaches(int::in, int::in) is semidet.
reaches(N, Goal) :- ( N = Goal ; N < Goal, reaches(N + 1, Goal) ).

    % A generator that recurs on the right.
:- pred between(int::in, int::in, int::out) is nondet.
between(Low, High, N) :- Low =< High, ( N = Low ; between(Low + 1, High, N) ).

    % Two generators that end by calling each other.
:- pred rising(int::in, int::out) is multi.
rising(N, M) :- ( M = N ; falling(N + 1, M) ).

:- pred falling(int::in, int::out) is nondet.
falling(N, M) :- N < 300_000_000, ( M = -N ; rising(N + 1, M) ).

:- func copies(int, T) = list(T).
copies(N, X) = ( if N = 0 then [] else [X | copies(N - 1, X)] ).

:- pred join(list(T)::in, list(T)::in, list(T)::out) is det.
join([], Ys, Ys).
join([X | Xs], Ys, [X | Zs]) :- join(Xs, Ys, Zs).

    % Two outputs, each built from the front.
:- pred deal(list(T)::in, list(T)::out, list(T)::out) is det.
deal([], [], []).
deal([X], [X], []).
deal([X, Y | Rest], [X | Xs], [Y | Ys]) :- deal(Rest, Xs, Ys).
