% Two values together, written First - Second.
:- module pair.
:- interface.

:- type pair(T1, T2)
    --->    (T1 - T2).
:- type pair(T) ==  pair(T, T).
:- inst pair(I1, I2) for pair/2
    --->    (I1 - I2).
:- inst pair(I) == pair(I, I).

    % The first half.
:- func fst(pair(X, Y)) = X.
:- pred fst(pair(X, Y)::in, X::out) is det.

    % The second half.
:- func snd(pair(X, Y)) = Y.
:- pred snd(pair(X, Y)::in, Y::out) is det.

    % The constructor as a function.
:- func pair(T1, T2) = pair(T1, T2).

:- implementation.

fst(X - _) = X.
snd(_ - Y) = Y.
fst(Pair, fst(Pair)).
snd(Pair, snd(Pair)).

pair(X, Y) = X - Y.
