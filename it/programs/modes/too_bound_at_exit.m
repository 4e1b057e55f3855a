:- module too_bound_at_exit.
:- interface.
:- implementation.

:- pred leave_alone(int::(free >> free)) is det.
leave_alone(X) :- X = 1.
