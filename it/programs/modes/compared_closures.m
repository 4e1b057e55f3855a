:- module compared_closures.
:- interface.
:- implementation.

:- pred alike(pred(int)::in, pred(int)::in) is semidet.
alike(P, Q) :- P = Q.
