% An exception or a commit leaves no partial table, and a loop is an error that names its predicates.
:- module interruptions.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module bool, exception, int, list, solutions, univ.

:- mutable(faulty, bool, yes, ground, [untrailed, attach_to_io_state]).

:- pred ring(int::in, int::out) is multi.
:- pragma minimal_model(ring/2).
ring(X, X).
ring(X, Y) :-
    ring((X + 1) mod 4, Y),
    promise_pure ( semipure get_faulty(Faulty), ( if Faulty = yes, X = 2 then throw(X) else true ) ).

:- pred naturals(int::in, int::out) is multi.
:- pragma memo(naturals/2).
naturals(From, From).
naturals(From, N) :- naturals(From + 1, N).

:- pred digit(int::out) is multi.
:- pragma memo(digit/1).
digit(1). digit(2). digit(1). digit(3).

:- pred wins(int::in) is semidet.
:- pragma minimal_model(wins/1).
wins(X) :- loses(1 - X).

:- pred loses(int::in) is semidet.
:- pragma minimal_model(loses/1).
loses(X) :- not wins(X).

:- pred counted(int::out) is nondet.
:- pragma minimal_model(counted/1).
counted(length(solutions(counted))).

:- func spin(int) = int.
:- pragma loop_check(spin/1).
spin(N) = ( if N = 0 then 0 else spin(N mod 3) + 1 ).

:- pred attempt(pred(T)::in(pred(out) is nondet), io::di, io::uo) is cc_multi.
attempt(Goal, !IO) :-
    try((pred(All::out) is det :- solutions(Goal, All)), Result),
    ( Result = succeeded(List), print_line(List, !IO)
    ; Result = exception(Thrown), print_line(univ_value(Thrown), !IO)
    ).

main(!IO) :-
    attempt((pred(Y::out) is nondet :- ring(0, Y), Y >= 0), !IO),
    set_faulty(no, !IO),
    attempt((pred(Y::out) is nondet :- ring(0, Y), Y >= 0), !IO),
    attempt((pred(Y::out) is nondet :- ring(3, Y), Y >= 0), !IO),
    print_line(( if naturals(0, N), N > 100 then "an endless search was cut" else "?" ), !IO),
    print_line(( if digit(2) then "cut after two digits" else "?" ), !IO),
    attempt((pred(X * 10 + Y::out) is nondet :- digit(X), digit(Y), X < Y), !IO),
    attempt((pred(X::out) is nondet :- member(X, [0, 1]), wins(X)), !IO),
    attempt((pred(X::out) is nondet :- counted(X), X >= 0), !IO),
    attempt((pred(spin(X)::out) is nondet :- member(X, [3, 3, 6])), !IO),
    attempt((pred(spin(X)::out) is nondet :- member(X, [4])), !IO).
