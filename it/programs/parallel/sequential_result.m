% flags: --workers=4
% Exceptions, effects, thread-local state, tables and deep recursion are as in sequence.
:- module sequential_result.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module exception, int, list, solutions, string, thread, thread.mvar.

:- mutable(depth, int, 0, ground, [untrailed, thread_local, attach_to_io_state]).
:- mutable(start, int, both_fibs(25), ground, [constant]).

:- func fib(int) = int.
:- pragma memo(fib/1).
fib(N) = F :- ( if N < 2 then F = N else ( A = fib(N - 1) & B = fib(N - 2) ), F = A + B ).

:- func both_fibs(int) = int.
both_fibs(N) = A + B :- A = fib(N) + slowly(0) & B = fib(N + 1).

:- pred cycle(int::in, int::out) is multi.
:- pragma minimal_model(cycle/2).
cycle(X, X).
cycle(X, (Y + 3) mod 1000) :- cycle(X, Y).

:- func slowly(int) = int.
slowly(X) = X + deep(300_000) - 300_000.

:- func deep(int) = int.
deep(N) = ( if N = 0 then 0 else 1 + deep(N - 1) ).

:- func fails_with(int) = int.
fails_with(N) = ( if N > 0 then throw(N) else N ).

:- func endless(int) = int.
endless(N) = ( if N >= 0 then endless(xor(N, 1)) else N ).

:- pred check_all(int::in, int::in, int::out) is det.
check_all(N, !Sum) :- !:Sum = !.Sum + fails_with(N - 500) & ( if N < 0 then true else check_all(N + 1, !Sum) ).

:- pred attempt(pred(int, io, io)::in(pred(out, di, uo) is det), io::di, io::uo) is cc_multi.
attempt(Goal, !IO) :- try_io(Goal, Result, !IO), print_line(Result, !IO).

main(!IO) :-
    get_start(Start),
    print_line({Start, fib(80)}, !IO),
    attempt((pred(A + B::out, !.S::di, !:S::uo) is det :-
        A = fails_with(slowly(1)) & B = fails_with(2)), !IO),
    attempt((pred(B::out, !.S::di, !:S::uo) is det :- A = fails_with(slowly(3)) & B = A + 1), !IO),
    attempt((pred(A::out, !.S::di, !:S::uo) is det :-
        A = fails_with(slowly(4)) & write_string("never written\n", !S)), !IO),
    attempt((pred(Sum::out, !.S::di, !:S::uo) is det :- check_all(0, 0, Sum)), !IO),
    set_depth(1, !IO),
    ( X = slowly(0) & get_depth(Before, !IO), set_depth(Before + 1, !IO) ),
    get_depth(After, !IO),
    print_line({X, Before, After}, !IO),
    mvar.init(Box, !IO),
    spawn((pred(!.S::di, !:S::uo) is cc_multi :-
        ( Y = slowly(0) & get_depth(Inherited, !S), set_depth(99, !S) ),
        cc_multi_equal(Y + Inherited, Answer),
        put(Box, Answer, !S)), !IO),
    take(Box, FromThread, !IO),
    get_depth(Unchanged, !IO),
    print_line({FromThread, Unchanged}, !IO),
    ( Left = solutions(cycle(0)) & Right = solutions(cycle(0)) & Deep = deep(2_000_000) ),
    format("%d %d %d\n", [i(length(Left)), i(length(Right)), i(Deep)], !IO),
    % The conjunct that never ends does not keep the program alive.
    attempt((pred(A + B::out, !.S::di, !:S::uo) is det :-
        A = fails_with(slowly(5)) & B = endless(0)), !IO).
