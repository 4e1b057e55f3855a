% Every shape of recursion ends on cyclic data, and gives each answer once.
:- module recursion.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module list, set, solutions, string.

:- pred edge(int::in, int::out) is nondet.
edge(1, 2).
edge(2, 3).
edge(3, 1).
edge(3, 4).
edge(5, 5).

:- pred left(int::in, int::out) is nondet.
:- pragma minimal_model(left/2).
left(X, Z) :- left(X, Y), edge(Y, Z).
left(X, Y) :- edge(X, Y).

:- pred right(int::in, int::out) is nondet.
:- pragma minimal_model(right/2).
right(X, Z) :- edge(X, Y), ( right(Y, Z) ; Z = Y ).

:- pred double(int::in, int::out) is nondet.
:- pragma minimal_model(double/2).
double(X, Z) :- double(X, Y), double(Y, Z).
double(X, Y) :- edge(X, Y).

    % Mutual recursion, partly through a predicate without a table.
:- pred even(int::in, int::out) is multi.
:- pragma minimal_model(even/2).
even(X, X).
even(X, Z) :- step(odd, X, Z).

:- pred odd(int::in, int::out) is nondet.
:- pragma minimal_model(odd/2).
odd(X, Z) :- even(X, Y), edge(Y, Z).

:- pred step(pred(int, int)::in(pred(in, out) is nondet), int::in, int::out) is nondet.
step(Walk, X, Z) :- Walk(X, Y), edge(Y, Z).

    % A test that must wait for its own answer.
:- pred reaches(int::in, int::in) is semidet.
:- pragma minimal_model(reaches/2).
reaches(X, Z) :- edge(X, Y), ( reaches(Y, Z) ; Y = Z ).

    % The commit around `late(_)` has failed by the time that there is an answer.
:- pred late(string::out) is multi.
:- pragma minimal_model(late/1).
late("after") :- late(_).
late("before").

    % Equal sets are one answer, in whatever order they were built.
:- pred visited(int::out, set(int)::out) is multi.
:- pragma minimal_model(visited/2).
visited(1, make_singleton_set(1)).
visited(Y, insert(Seen, Y)) :- visited(X, Seen), edge(X, Y).

    % Negation and solutions over a lower stratum.
:- pred dead_end(int::in, int::out) is nondet.
:- pragma minimal_model(dead_end/2).
dead_end(X, Y) :- right(X, Y), not left(Y, _), solutions(double(Y), []).

:- pred show(string::in, pred(T)::in(pred(out) is nondet), io::di, io::uo) is cc_multi.
show(Name, Goal, !IO) :-
    unsorted_solutions(Goal, All),
    format("%s: %s\n", [s(Name), s(string(sort(All) : list(T)))], !IO).

main(!IO) :-
    show("left", left(1), !IO),
    show("right", right(2), !IO),
    show("double", double(3), !IO),
    show("loop", left(5), !IO),
    show("odd", odd(1), !IO),
    show("reaches", (pred(X::out) is nondet :- member(X, 1 .. 5), reaches(X, 4)), !IO),
    show("late", (pred(X::out) is nondet :- late(X), X \= ""), !IO),
    show("visited", (pred(L::out) is nondet :- visited(1, S), to_sorted_list(S, L)), !IO),
    show("dead end", dead_end(1), !IO).
