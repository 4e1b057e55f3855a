% The mistake is reported once, with the mode that it is in.
:- module one_mode_of_two.
:- interface.
:- implementation.
:- import_module int.

:- pred square(int, int).
:- mode square(in, out) is det.
:- mode square(out, in) is det.
square(X, X * X).
