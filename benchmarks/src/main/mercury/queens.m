    % Counts the ways to place N queens, by backtracking over the columns that are still free.
:- module queens.
:- interface.

:- func count(int) = int.

:- implementation.
:- import_module int, list, solutions.

count(N) = Count :-
    promise_equivalent_solutions [Count]
        unsorted_aggregate(place(1 .. N, []), tally, 0, Count).

:- pred tally(list(int)::in, int::in, int::out) is det.
tally(_, Count, Count + 1).

:- pred place(list(int)::in, list(int)::in, list(int)::out) is nondet.
place([], Placed, Placed).
place(Free @ [_ | _], Placed, Queens) :-
    pick(Free, Q, Rest),
    safe(Placed, Q, 1),
    place(Rest, [Q | Placed], Queens).

:- pred pick(list(T)::in, T::out, list(T)::out) is nondet.
pick([X | Xs], X, Xs).
pick([X | Xs], Y, [X | Ys]) :- pick(Xs, Y, Ys).

:- pred safe(list(int)::in, int::in, int::in) is semidet.
safe([], _, _).
safe([P | Ps], Q, D) :- P \= Q + D, P \= Q - D, safe(Ps, Q, D + 1).
