% flags: --allow-stubs
:- module stubs.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module exception.

:- func unwritten(int) = int.

:- type handle.
:- pragma foreign_type("C", handle, "FILE *").
:- func opened = handle.

main(!IO) :-
    ( try [] X = unwritten(1) then io.print_line(X, !IO) catch_any E -> io.print_line(E, !IO) ).
