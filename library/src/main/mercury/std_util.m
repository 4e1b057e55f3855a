% Combinators for closures.
:- module std_util.
:- interface.

    % F(G(X)).
:- func compose(func(T2) = T3, func(T1) = T2, T1) = T3.

    % F with its two arguments exchanged.
:- func converse(func(T1, T2) = T3, T2, T1) = T3.

    % F applied N times to X. Throws if N is negative.
:- func pow(func(T) = T, int, T) = T.

    % Its argument.
:- func id(T) = T.

    % Succeed when the closure fails.
:- pred isnt(pred(T)::in(pred(in) is semidet), T::in) is semidet.
:- pred negate((pred)::in((pred) is semidet)) is semidet.

:- implementation.

:- import_module int.
:- import_module require.

compose(F, G, X) = F(G(X)).

converse(F, X, Y) = F(Y, X).

pow(F, N, X) =
    ( if N > 0 then
        std_util.pow(F, N - 1, F(X))
    else if N = 0 then
        X
    else
        func_error($pred, "N is negative")
    ).

id(X) = X.

isnt(P, X) :- not P(X).

negate(P) :- not call(P).
