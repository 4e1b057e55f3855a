% A trailed mutable has its old value wherever execution comes back to.
:- module mutables.
:- interface.
:- import_module io.
:- impure pred main(io::di, io::uo) is det.
:- implementation.
:- import_module exception, int, list, solutions, string.

:- mutable(total, int, 0, ground, []).

:- impure pred add(int::in) is det.
add(N) :- semipure get_total(Old), impure set_total(Old + N).

:- semipure pred show(string::in, io::di, io::uo) is det.
show(Label, !IO) :- semipure get_total(Total), format("%s: %d\n", [s(Label), i(Total)], !IO).

:- pred totals(int::out) is nondet.
:- pragma promise_pure(totals/1).
totals(Total) :-
    ( impure add(100) ; impure add(200) ),
    member(N, [1, 2]),
    impure add(N),
    semipure get_total(Total).

:- pred throws(int::out) is det.
:- pragma promise_pure(throws/1).
throws(N) :- impure add(1000), semipure get_total(N), ( if N > 0 then throw("stop") else true ).

:- pred is_large(int::in) is semidet.
:- pragma promise_pure(is_large/1).
is_large(N) :- impure add(N), N > 5.

:- typeclass counter(T) where [impure pred count(T::in) is det].
:- instance counter(string) where [(count(Text) :- impure add(length(Text)))].

:- impure pred count_in_vain(T::in) is det <= counter(T).
count_in_vain(X) :- ( impure count(X), fail ; true ).

main(!IO) :-
    impure add(1),
    ( if impure add(10), semidet_fail then true else true ),
    semipure show("failed condition", !IO),
    ( if impure add(1), semidet_true then true else true ),
    semipure show("condition that held", !IO),
    ( if not ( impure add(10), semidet_true ) then true else true ),
    semipure show("negation", !IO),
    print_line(solutions(totals) : list(int), !IO),
    semipure show("solutions", !IO),
    promise_equivalent_solutions [] try(throws, _),
    semipure show("try", !IO),
    ( try [] throws(_) then true catch_any _ -> true ),
    semipure show("try goal", !IO),
    print_line(filter(is_large, [1, 7, 2]) : list(int), !IO),
    semipure show("filter", !IO),
    impure count_in_vain("abc"),
    semipure show("method", !IO),
    ( if totals(211) then true else true ),
    semipure show("commit", !IO).
