% Backtracking is harmless to mostly unique values, to values made after the choice, and where
% another mode leaves the value alone.
:- module backtrackable.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module list, solutions.

:- type counter ---> counter(int).

:- pred set(int, counter, counter).
:- mode set(in, di, uo) is det.
:- mode set(in, mdi, muo) is det.
set(N, _, counter(Copy)) :- copy(N, Copy).

:- pred reset(counter::di, counter::uo) is det.
reset(_, counter(0)).

:- pred each(counter::out) is nondet.
each(Counter) :-
    reset(counter(9), Start),
    list.member(N, [1, 2]),
    reset(counter(9), _),
    set(N, Start, Counter).

main(!IO) :- aggregate(each, io.print_line, !IO).
