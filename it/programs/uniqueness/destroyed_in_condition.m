:- module destroyed_in_condition.
:- interface.
:- implementation.
:- import_module io.

:- pred ask(io::di, io::uo) is det.
ask(!IO) :-
    ( if io.read_line_as_string(ok(Line), !IO) then
        io.write_string(Line, !IO)
    else
        io.nl(!IO)
    ).
