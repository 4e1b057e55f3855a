:- module field_inst.
:- interface.
:- implementation.

:- type check ---> check(pred(int::in) is semidet).

:- func always = check.
always = check(pred(_::in) is det :- true).
