:- module fact_table.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module solutions.

:- pred population(string, int).
:- mode population(in, out) is semidet.
:- mode population(out, in) is nondet.
:- pragma fact_table(population/2, "cities.facts").

main(!IO) :-
    io.print_line(( if population("Vale", N) then N else 0 ), !IO),
    solutions((pred(Name::out) is nondet :- population(Name, 1200)), Names),
    io.print_line(Names, !IO).
