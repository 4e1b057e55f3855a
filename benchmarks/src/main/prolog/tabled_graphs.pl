% The twins of tabled_graphs.m. Prints a query's count of answers, then its median time in milliseconds.
:- initialization(main, main).
:- set_prolog_flag(table_space, 8_000_000_000).
:- set_prolog_flag(stack_limit, 8_000_000_000).
:- table left/3, right/3, cousin/3.

main([Query]) :-
    findall(Time-Count, ( between(1, 3, _), timed(Query, Count, Time) ), Runs),
    msort(Runs, [_, Median-Answers, _]),
    format("~d~n~f~n", [Answers, Median]).

timed(Query, Count, Milliseconds) :-
    abolish_all_tables,
    get_time(Start),
    aggregate_all(count, answer(Query, 1500), Count),
    get_time(End),
    Milliseconds is (End - Start) * 1000.

answer(left_closure, N) :- left(N, _, _).
answer(right_closure, N) :- node(N, X), right(N, X, _).
answer(same_generation, N) :- node(N, X), cousin(N, X, _).

node(N, X) :- Last is N - 1, between(0, Last, X).

edge(N, X, Y) :- Y is (X + 1) mod N.
edge(N, X, Y) :- Y is (X + 38) mod N.

edge_to(N, Y, X) :- X is (Y - 1) mod N.
edge_to(N, Y, X) :- X is (Y - 38) mod N.

left(N, X, Z) :- left(N, X, Y), edge(N, Y, Z).
left(N, X, Y) :- node(N, X), edge(N, X, Y).

right(N, X, Z) :- edge(N, X, Y), right(N, Y, Z).
right(N, X, Y) :- edge(N, X, Y).

cousin(_, X, X).
cousin(N, X, Y) :- edge(N, X, P), cousin(N, P, Q), edge_to(N, Q, Y).
