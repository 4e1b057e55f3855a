% A function so small that a call of it costs little but the call.
:- module tariff.
:- interface.
:- func price(int, int, string) = int.
:- implementation.
:- import_module int, string.

price(Base, Quantity, Code) = Base * Quantity - length(Code).
