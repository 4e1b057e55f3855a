% A type error, a mode error and a determinism error in one run.
:- module independent_mistakes.
:- interface.
:- implementation.
:- import_module int.

:- func typed = int.
typed = "one".

:- func moded(int) = int.
moded(X) = X * Y * Y.

:- func determined(int) = int.
determined(0) = typed + moded(1).
