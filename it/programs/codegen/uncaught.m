% exit: 1
:- module uncaught.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module exception, list.

main(!IO) :-
    io.write_string("written first\n", !IO),
    throw({1, ["two"]}).
