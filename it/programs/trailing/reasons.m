% Foreign code saves values, and hears why each of its entries is visited.
:- module reasons.
:- interface.
:- import_module io.
:- impure pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module exception, int, list, solutions.

:- pragma foreign_decl("Java", "import dev.cinnabar.runtime.Trail;").
:- pragma foreign_code("Java", "static final long[] CELL = {0};").

:- impure pred listen(string::in) is det.
:- pragma foreign_proc("Java", listen(Name::in), [],
    "String name = Name; Trail.current().addAction(why -> System.out.println(name + ' ' + why));").

:- impure pred set(int::in) is det.
:- pragma foreign_proc("Java", set(N::in), [may_modify_trail],
    "Trail.current().saveValue(CELL, 0); CELL[0] = N;").

:- impure pred report is det.
:- pragma foreign_proc("Java", report, [will_not_modify_trail],
    "System.out.println(CELL[0] + \", with entries: \" + Trail.current().size());").

:- mutable(turns, int, 0, ground, [trailed]).

:- impure pred turn(int::in) is det.
turn(N) :- ( if impure set_turns(N), N > 0 then impure turn(N - 1) else true ).

main(!IO) :-
    ( if impure listen("failure"), impure set(1), semidet_fail then true else impure report ),
    ( if impure listen("condition"), impure set(2), semidet_true then impure report else true ),
    ( try [] promise_pure ( impure listen("throw"), impure set(3), throw(1) )
    then true
    catch_any _ -> impure report
    ),
    _ = solutions(pred(X::out) is nondet :-
        promise_pure ( impure listen("solutions"), member(X, [1, 2]) )) : list(int),
    % A loop of commits under an open choice point keeps one entry.
    ( impure turn(100_000), impure report, semidet_fail ; true ).
