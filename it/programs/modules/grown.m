:- module grown.
:- interface.

:- func size(string) = int.

:- pragma later_additions.

:- type colour ---> red ; amber.
:- func twice(int) = int.
:- func half(int) = int.
:- pred size(string::in, int::out) is det.
:- func label(float) = string.

:- implementation.
:- import_module int, string.

size(Text) = string.length(Text).
size(_, -1).
twice(_) = -1.
half(N) = N / 2.
label(_) = "a float".
