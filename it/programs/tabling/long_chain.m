% A million subgoals, each waiting for the next, and the last for the first.
:- module long_chain.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list, solutions.

:- pred exit(int::in, int::out) is nondet.
:- pragma minimal_model(exit/2).
exit(N, Exit) :- exit((N + 1) mod 1_000_000, Exit).
exit(N, N) :- N = 500_000.

main(!IO) :-
    print_line(solutions(exit(0)) : list(int), !IO),
    print_line(solutions(exit(999_999)) : list(int), !IO).
