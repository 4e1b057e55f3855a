:- module used_after_destruction.
:- interface.
:- implementation.
:- import_module io.

:- pred twice(io::di, io::uo) is det.
twice(IO0, IO) :-
    io.write_string("one", IO0, _),
    io.write_string("two", IO0, IO).
