% flags: --infer-all
:- module inference.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int, list, solutions.

join([], Ys, Ys).
join([X | Xs], Ys, [X | Zs]) :- join(Xs, Ys, Zs).

even_length([]).
even_length([_ | Xs]) :- odd_length(Xs).

odd_length([_ | Xs]) :- even_length(Xs).

show(Value, !IO) :- io.print_line(Value, !IO).

count_down(N, !IO) :-
    ( if N = 0 then true else show(N, !IO), count_down(N - 1, !IO) ).

    % Never called, so it gets no mode to be wrong in.
:- pred unused.
unused :- _ < 1.

main(!IO) :-
    join([1], [2, 3], Whole),
    show(Whole, !IO),
    solutions((pred(Front::out) is nondet :- (join(Front, _, Whole), even_length(Front))), Fronts),
    show(Fronts, !IO),
    count_down(2, !IO).
