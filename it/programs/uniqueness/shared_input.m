:- module shared_input.
:- interface.
:- implementation.
:- import_module io.

:- pred greet(io::in, io::uo) is det.
greet(!IO) :- io.write_string("hello", !IO).
