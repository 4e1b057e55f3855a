% A submodule sees its parent's implementation, and a qualifier can be partial.
:- module nested.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module family.
:- use_module family.elder.

main(!IO) :-
    io.print_line(family.elder.greeting, !IO),
    io.print_line(elder.greeting, !IO),
    io__print_line(family__surname, !IO).
