:- module pruning.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is cc_multi.

:- implementation.
:- import_module int, list, solutions.

:- mutable(visits, int, 0, ground, [untrailed]).

:- pred digit(int).
:- mode digit(out) is multi.
:- mode digit(out) is cc_multi.
digit(1).
digit(2).
digit(3).

    % The inner goal has no outputs, so it succeeds once.
:- pred has_large(int::out) is nondet.
has_large(N) :-
    digit(N),
    some [M] ( digit(M), M > N ).

    % An impure goal is not pruned.
:- impure pred count is det.
count :-
    ( ( impure visit ; impure visit ; impure visit ), fail
    ; true
    ).

:- impure pred visit is det.
visit :- semipure get_visits(Old), impure set_visits(Old + 1).

:- pred first(int::out).
first(N) :- committed(N).

:- pred committed(int::out) is cc_multi.
committed(N * 10) :- digit(N).

:- pragma promise_pure(pred(main/2)).
main(!IO) :-
    unsorted_solutions(has_large, Found),
    list.sort(Found, Sorted),
    io.print_line(Sorted, !IO),
    impure count,
    semipure get_visits(Visits),
    io.print_line(Visits, !IO),
    first(First),
    io.print_line(First, !IO),
    promise_equivalent_solutions [Large] ( if digit(D), D > 1 then Large = D else Large = 0 ),
    io.print_line(Large, !IO).
