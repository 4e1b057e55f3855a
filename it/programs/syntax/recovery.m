% Each mistake has one message, and the parser goes on at the next item.
:- module recovery.
:- interface.
:- pred first(int::out) is det.
:- pred second(int::out) is det.
:- pred third(string::out) is det.
:- pred fourth(int::out) is det.
:- pred fifth(int::out) is det.
:- implementation.
:- import_module int.

first(X) :- X = (1 + .
second(X) :- X = 1 2.
third(X) :- X = "bad \q escape".
fourth(X) :- first(X)
fourth(0).
fifth(X) :- X = 0x.
