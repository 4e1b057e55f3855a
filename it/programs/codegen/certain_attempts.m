% The goal of a `try` can be a search that cannot fail, or one that cannot succeed.
:- module certain_attempts.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module exception, int, list, solutions.

:- pred side(int::in, int::out) is multi.
:- pragma no_inline(side/2).
side(N, N).
side(N, -N).

:- pred never_fails(int::in, int::out) is nondet.
never_fails(N, Result) :-
    member(M, [N, N + 1]),
    promise_equivalent_solutions [Result]
    ( try [] side(M, Found) then Result = Found catch Thrown -> Result = Thrown ).

% The closure for the table must not capture Found, which nothing binds.
:- func never_succeeds(int) = int.
:- pragma memo(never_succeeds/1).
never_succeeds(N) = Result :-
    promise_equivalent_solutions [Result]
    ( try [] ( ( if [0] \= [4] then throw(N) else true ), side(N, Found) )
    then Result = Found
    catch Thrown -> Result = Thrown + 100
    ).

main(!IO) :-
    solutions(never_fails(1), All),
    print_line(All, !IO),
    print_line(never_succeeds(5), !IO).
