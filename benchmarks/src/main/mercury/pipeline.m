    % A filter, two maps and a fold, each with a lambda.
:- module pipeline.
:- interface.
:- import_module list.

:- func score(int, list(int)) = int.

:- implementation.
:- import_module int.

score(Offset, Xs) = Score :-
    Kept = list.filter((pred(X::in) is semidet :- X rem 3 \= 0), Xs),
    Shifted = list.map(func(X) = X + Offset, Kept),
    Squares = list.map(func(X) = X * X, Shifted),
    Score = list.foldl(func(X, Sum) = Sum + X // 7, Squares, 0).
