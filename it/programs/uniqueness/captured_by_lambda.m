:- module captured_by_lambda.
:- interface.
:- implementation.
:- import_module io.

:- pred later(io::di, io::uo) is det.
later(IO0, IO) :-
    Print = (pred(Result::uo) is det :- io.nl(IO0, Result)),
    Print(IO).
