% flags: --workers=3
% Recursion through a last conjunct is a loop, whatever it does with the results.
:- module loops.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list, string.

:- pred par_map((func(A) = B)::in, list(A)::in, list(B)::out) is det.
par_map(_, [], []).
par_map(F, [X | Xs], [Y | Ys]) :- Y = F(X) & par_map(F, Xs, Ys).

    % Not commutative, so any change of order shows.
:- pred mix(int::in, int::in, int::out) is det.
mix(X, Hash, (Hash * 31 + X) mod 1_000_003).

:- pred map_fold(list(int)::in, int::in, int::out) is det.
map_fold([], !Hash).
map_fold([X | Xs], !Hash) :- ( mix(X * X, !Hash) & map_fold(Xs, !Hash) ).

    % Only some turns fork, the accumulators swap, and there is work on the way back.
:- pred weave(int::in, int::in, int::in, int::out, int::out) is det.
weave(N, A, B, Last, Count) :-
    ( if N = 0 then
        Last = A - B, Count = 0
    else if N mod 3 = 0 then
        weave(N - 1, B, A, Last, Count)
    else
        ( mix(N, A, C) & D = N mod 7 & weave(N - 1, B, C, Last, Below) ),
        mix(D, Below, Count)
    ).

:- pred print_rows(int::in, io::di, io::uo) is det.
print_rows(N, !IO) :-
    ( if N > 40 then
        nl(!IO)
    else
        ( write_row(N, !IO) & print_rows(N + 1, !IO) ),
        ( if N mod 10 = 0 then format("back at %d\n", [i(N)], !IO) else true )
    ).

:- pred write_row(int::in, io::di, io::uo) is det.
write_row(N, !IO) :- format("%d ", [i(foldl(plus, 1 .. 1000 * (41 - N), 0) mod 2 + N * 2)], !IO).

main(!IO) :-
    par_map(func(X) = X * 2, 1 .. 1_000_000, Doubles),
    print_line({length(Doubles) : int, det_last(Doubles) : int}, !IO),
    map_fold(1 .. 200_000, 0, Hash),
    print_line(Hash, !IO),
    weave(100_000, 1, 2, Last, Count),
    print_line({Last, Count}, !IO),
    print_rows(1, !IO).
