:- module promised_size.
:- interface.
:- func size = int.
:- implementation.

size = 7.
