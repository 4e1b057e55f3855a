    % Sums the perimeters of the right triangles with whole sides up to a limit, by generate and test.
:- module triples.
:- interface.

:- func perimeters(int) = int.

:- implementation.
:- import_module int, list, solutions.

perimeters(Limit) = list.foldl(int.plus, Perimeters, 0) :-
    solutions(perimeter(Limit), Perimeters).

:- pred perimeter(int::in, int::out) is nondet.
perimeter(Limit, A + B + C) :-
    nondet_int_in_range(1, Limit, A),
    nondet_int_in_range(A, Limit, B),
    nondet_int_in_range(B, Limit, C),
    A * A + B * B = C * C.
