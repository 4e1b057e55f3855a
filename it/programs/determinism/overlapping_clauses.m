:- module overlapping_clauses.
:- interface.
:- implementation.

:- pred name(int::in, string::out) is det.
name(0, "zero").
name(_, "many").
