% The twins in Prolog. `swipl -O twins.pl NAME` prints NAME's fingerprint, then its time in microseconds.

:- initialization(main, main).

main([Name]) :-
    task(Name, Work, Fingerprint, Answer),
    \+ \+ ( Work, Fingerprint, writeln(Answer) ),
    statistics(cputime, Start),
    between(1, inf, Runs),
    \+ \+ Work,
    statistics(cputime, Now),
    Now - Start > 1,
    !,
    Microseconds is (Now - Start) * 1e6 / Runs,
    writeln(Microseconds).

task(queens, aggregate_all(count, place(Free, [], _), Count), true, Count) :-
    numlist(1, 9, Free).
task(triples, ( findall(P, perimeter(150, P), Ps), sort(Ps, Set), sum_list(Set, Sum) ), true, Sum).
task(naive_reverse, naive_reverse(Xs, Ys), foldl(hash, Ys, 0, Hash), Hash) :-
    scattered(400, 1, Xs).
task(quicksort, sort_onto(Xs, [], Ys), foldl(hash, Ys, 0, Hash), Hash) :-
    scattered(5000, 1, Xs).
task(derivative, differentiate(6, (x + n(1)) * log(x) / (x ^ 3 - n(2)), F), fingerprint(F, Hash), Hash).

scattered(0, _, []) :- !.
scattered(Length, Seed, [Seed | Xs]) :-
    Shorter is Length - 1,
    Next is Seed * 48271 rem 2147483647,
    scattered(Shorter, Next, Xs).

% Fingerprints wrap around at 64 bits, as Mercury's and Java's do.
wrap(Sum, Wrapped) :- Wrapped is (Sum + 2 ** 63) mod 2 ** 64 - 2 ** 63.

hash(X, Hash, Next) :- wrap(31 * Hash + X, Next).

place([], Placed, Placed).
place([F | Free], Placed, Queens) :-
    pick([F | Free], Q, Rest),
    safe(Placed, Q, 1),
    place(Rest, [Q | Placed], Queens).

pick([X | Xs], X, Xs).
pick([X | Xs], Y, [X | Ys]) :- pick(Xs, Y, Ys).

safe([], _, _).
safe([P | Ps], Q, D) :- P =\= Q + D, P =\= Q - D, Next is D + 1, safe(Ps, Q, Next).

perimeter(Limit, Perimeter) :-
    between(1, Limit, A),
    between(A, Limit, B),
    between(B, Limit, C),
    A * A + B * B =:= C * C,
    Perimeter is A + B + C.

naive_reverse([], []).
naive_reverse([X | Xs], Zs) :- naive_reverse(Xs, Ys), join(Ys, [X], Zs).

join([], Ys, Ys).
join([X | Xs], Ys, [X | Zs]) :- join(Xs, Ys, Zs).

sort_onto([], Sorted, Sorted).
sort_onto([Pivot | Xs], After, Sorted) :-
    split(Xs, Pivot, Low, High),
    sort_onto(High, After, Rest),
    sort_onto(Low, [Pivot | Rest], Sorted).

split([], _, [], []).
split([X | Xs], Pivot, Low, High) :-
    (   X =< Pivot
    ->  Low = [X | Low0], split(Xs, Pivot, Low0, High)
    ;   High = [X | High0], split(Xs, Pivot, Low, High0)
    ).

differentiate(0, F, F) :- !.
differentiate(Times, F, Result) :- d(F, D), Fewer is Times - 1, differentiate(Fewer, D, Result).

d(x, n(1)).
d(n(_), n(0)).
d(U + V, DU + DV) :- d(U, DU), d(V, DV).
d(U - V, DU - DV) :- d(U, DU), d(V, DV).
d(U * V, DU * V + U * DV) :- d(U, DU), d(V, DV).
d(U / V, (DU * V - U * DV) / V ^ 2) :- d(U, DU), d(V, DV).
d(U ^ N, n(N) * U ^ M * DU) :- M is N - 1, d(U, DU).
d(log(U), DU / U) :- d(U, DU).

fingerprint(x, 1).
fingerprint(n(N), Hash) :- Hash is 2 + N.
fingerprint(U + V, Hash) :- combine(3, U, V, Hash).
fingerprint(U - V, Hash) :- combine(5, U, V, Hash).
fingerprint(U * V, Hash) :- combine(7, U, V, Hash).
fingerprint(U / V, Hash) :- combine(11, U, V, Hash).
fingerprint(U ^ N, Hash) :- fingerprint(U, A), wrap(13 * A + N, Hash).
fingerprint(log(U), Hash) :- fingerprint(U, A), wrap(17 * A, Hash).

combine(Factor, U, V, Hash) :- fingerprint(U, A), fingerprint(V, B), wrap(Factor * A + B, Hash).
