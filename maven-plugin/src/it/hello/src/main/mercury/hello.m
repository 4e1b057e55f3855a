:- module hello.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module divisors, solutions.

main(!IO) :-
    solutions(divisor(12), Divisors),
    io.print_line(Divisors, !IO).
