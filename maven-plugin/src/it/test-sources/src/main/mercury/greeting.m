:- module greeting.
:- interface.

:- func greeting = string.

:- implementation.

greeting = "from the main sources".
