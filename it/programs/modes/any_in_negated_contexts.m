:- module any_in_negated_contexts.
:- interface.
:- implementation.

:- solver type cell where representation is int.

:- pred fits(cell::ia) is semidet.
fits(_) :- semidet_true.

:- pred negated(cell::ia) is semidet.
negated(Cell) :- not fits(Cell).

:- pred promised(cell::ia) is semidet.
promised(Cell) :- promise_pure not fits(Cell).

:- pred captured(cell::ia) is semidet.
captured(Cell) :- call((pred) is semidet :- fits(Cell)).

:- pred tried(cell::ia) is cc_multi.
tried(Cell) :- ( try [] fits(Cell) then true else true ).
