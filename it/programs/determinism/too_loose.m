:- module too_loose.
:- interface.
:- implementation.

:- pred one(int::out) is nondet.
one(1).

:- pred excused(int::out) is nondet.
:- pragma no_determinism_warning(pred(excused/1)).
excused(1).
