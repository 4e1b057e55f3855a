:- module spare.
:- interface.

:- func spare = string.

:- implementation.

spare = "unused".
