:- module promised_outputs.
:- interface.
:- implementation.

:- pred pair(int::out, int::out) is multi.
pair(1, 1).
pair(2, 2).

:- pred too_few(int::out, int::out) is det.
too_few(X, Y) :- promise_equivalent_solutions [X] pair(X, Y).

:- pred too_many(int::in, int::out) is det.
too_many(N, X) :- promise_equivalent_solutions [N, X] pair(X, _).

:- pred stray(int::out) is det.
stray(X) :- arbitrary [X] pair(X, _).

:- pred overlapping(int::out) is det.
overlapping(X) :- promise_equivalent_solution_sets [X] arbitrary [X] pair(X, _).
