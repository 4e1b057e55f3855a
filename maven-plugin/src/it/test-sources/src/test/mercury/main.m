:- module main.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module greeting.

main(!IO) :-
    trace [compile_time(flag("loud")), io(!Trace)] io.print_line("traced", !Trace),
    io.print_line(greeting, !IO).
