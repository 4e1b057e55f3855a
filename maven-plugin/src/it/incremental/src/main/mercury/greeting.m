:- module greeting.
:- interface.

:- func greeting = string.

:- implementation.

greeting = "first greeting".
