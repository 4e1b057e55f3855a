:- module state_variables.
:- interface.
:- pred unknown(int::out) is det.
:- pred pair_alone(int::in, int::out) is det.
:- pred captured(int::in, int::out) is det.
:- pred pair_in_lambda(int::out) is det.
:- func pair_result(int) = int.
:- implementation.

unknown(X) :- X = !.S.
pair_alone(!S) :- !S = 1.
captured(!S) :- P = (pred(X::in) is det :- !:S = X), P(1).
pair_in_lambda(X) :- P = (pred(!S) is det :- true), P(1, X).
pair_result(!.S) = !S.
