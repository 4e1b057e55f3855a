% The order of solutions, and what ends a search.
:- module search.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module int, list, solutions, string.

main(!IO) :-
    show(pairs, !IO),
    show(soft_cut([1, 2]), !IO),
    show(soft_cut([]), !IO),
    show(without_double, !IO),
    show(through(digit), !IO),
    ( if hopeless(1) then io.print_line("found", !IO) else io.print_line("hopeless", !IO) ),
    ( if digit(X), digit(Y), X + Y = 5 then io.print_line({X, Y}, !IO) else true ),
    Wide = (pred(A::in, B::in, C::in, D::in, E::in, S::out, A::out, B::out, C::out, D::out, E::out)
        is multi :- ( S = A + B + C ; S = D * E )),
    show((pred({S1, E1}::out) is nondet :- Wide(1, 2, 3, 4, 5, S1, _, _, _, _, E1)), !IO).

:- pred show(pred(T)::in(pred(out) is nondet), io::di, io::uo) is cc_multi.
show(Search, !IO) :-
    unsorted_aggregate(Search, (pred(X::in, Xs::in, [X | Xs]::out) is det), [], Backwards),
    list.reverse(Backwards, Found),
    io.print_line(Found, !IO).

:- pred digit(int::out) is nondet.
digit(N) :- list.member(N, [1, 2, 3]).

    % Two disjunctions, each with code after it.
:- pred pairs({int, string}::out) is nondet.
pairs({N, S}) :- ( N = 0 ; digit(N), N \= 2 ), ( S = "a" ; N > 0, S = "b" ), S ++ "x" \= "".

    % The else runs only if the condition has no solution, even when the then fails.
:- pred soft_cut(list(int)::in, int::out) is nondet.
soft_cut(Xs, Y) :- ( if list.member(X, Xs) then X > 1, ( Y = X ; Y = -X ) else Y = 0 ).

    % A search inside a negation, inside a search.
:- pred without_double(int::out) is nondet.
without_double(N) :- digit(N), not ( digit(M), M = 2 * N ).

:- pred through(pred(int)::in(pred(out) is nondet), int::out) is nondet.
:- pragma no_inline(through/2).
through(Generator, N * M) :- Generator(N), Generator(M), N < M.

    % A search that is committed to, though it has no solution.
:- pred hopeless(int::in) is failure.
:- pragma no_inline(hopeless/1).
hopeless(N) :- ( M = N ; M = N + 1 ), digit(M), fail.
