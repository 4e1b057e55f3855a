% Overloading is settled by later goals, by class constraints, and over a long chain.
:- module overloading.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module float, int, list, map, set, string.

:- type light ---> red ; green.
:- type wine ---> red ; white.
:- typeclass drink(T) where [func pour(T) = string].
:- instance drink(wine) where [pour(Wine) = "a glass of " ++ string(Wine)].

main(!IO) :-
    F = E + E, E = D * D, D = C - B, C = B + B, B = A + A, A = 1.5,
    io.print_line(F, !IO),
    Empty = init,
    io.write_int(count(map.set(Empty, 1, "one")), !IO), io.nl(!IO),
    io.print_line(to_sorted_list(insert(init, 'x')) ++ ['y'], !IO),
    io.print_line(pour(red), !IO),
    io.print_line(1 + 2, !IO).
