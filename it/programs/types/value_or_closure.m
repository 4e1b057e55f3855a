:- module value_or_closure.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module list.

main(!IO) :- io.print_line(length([1, 2]), !IO).
