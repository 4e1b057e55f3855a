:- module duplicate_mode.
:- interface.
:- implementation.

:- pred copy_of(int, int).
:- mode copy_of(in, out) is det.
:- mode copy_of(in, out) is semidet.
copy_of(X, X).
