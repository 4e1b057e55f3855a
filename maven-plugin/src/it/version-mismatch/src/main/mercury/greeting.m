:- module greeting.
:- interface.

:- func greeting = string.

:- implementation.

greeting = "hello".
