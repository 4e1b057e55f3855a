% Counts the answers of tabled queries over a cyclic graph with two edges from each node.
:- module tabled_graphs.
:- interface.

:- func left_closure(int) = int.
:- func right_closure(int) = int.
:- func same_generation(int) = int.

:- implementation.

:- import_module int.
:- import_module solutions.

left_closure(N) = count(left(N)).
right_closure(N) = count(pred(X::out, Y::out) is nondet :- ( node(N, X), right(N, X, Y) )).
same_generation(N) = count(pred(X::out, Y::out) is nondet :- ( node(N, X), cousin(N, X, Y) )).

:- pred node(int::in, int::out) is nondet.
node(N, X) :- nondet_int_in_range(0, N - 1, X).

:- pred edge(int, int, int).
:- mode edge(in, in, out) is multi.
edge(N, X, (X + 1) mod N).
edge(N, X, (X + 38) mod N).

:- pred edge_to(int::in, int::in, int::out) is multi.
edge_to(N, Y, (Y - 1) mod N).
edge_to(N, Y, (Y - 38) mod N).

:- pred left(int::in, int::out, int::out) is nondet.
:- pragma minimal_model(left/3).
left(N, X, Z) :- left(N, X, Y), edge(N, Y, Z).
left(N, X, Y) :- node(N, X), edge(N, X, Y).

:- pred right(int::in, int::in, int::out) is nondet.
:- pragma minimal_model(right/3).
right(N, X, Z) :- edge(N, X, Y), right(N, Y, Z).
right(N, X, Y) :- edge(N, X, Y).

:- pred cousin(int::in, int::in, int::out) is nondet.
:- pragma minimal_model(cousin/3).
cousin(_, X, X).
cousin(N, X, Y) :- edge(N, X, P), cousin(N, P, Q), edge_to(N, Q, Y).

:- func count(pred(int, int)::in(pred(out, out) is nondet)) = (int::out) is det.
count(Query) = Count :-
    promise_equivalent_solutions [Count]
    unsorted_aggregate(pred(Y::out) is nondet :- Query(_, Y),
        pred(_::in, Before::in, Before + 1::out) is det, 0, Count).
