:- module closure_without_inst.
:- interface.
:- implementation.

:- pred test(pred(int)::in) is semidet.
test(P) :- P(1).
