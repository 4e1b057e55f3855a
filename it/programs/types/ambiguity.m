:- module ambiguity.
:- interface.
:- import_module io.
:- pred show(io::di, io::uo) is det.
:- implementation.

:- type light ---> red ; green.
:- type wine ---> red ; white.

show(!IO) :- io.print(red, !IO).
