:- module cycle.
:- interface.
:- import_module io, cycle_odd.
:- type even ---> zero ; next(odd).
:- func even_count(even) = int.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int.

even_count(zero) = 0.
even_count(next(Odd)) = 1 + odd_count(Odd).

main(!IO) :- io.print_line(even_count(next(odd(next(odd(zero))))), !IO).
