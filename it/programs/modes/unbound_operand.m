% Of two modes that come equally close, the first is the one to explain.
:- module unbound_operand.
:- interface.
:- pred next(int::in, int::out) is det.
:- implementation.
:- import_module int.

next(Step, Sum) :- Sum = _Earlier + Step.
