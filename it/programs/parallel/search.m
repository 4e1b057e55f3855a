% flags: --workers=3
% A parallel search finds what the sequential one finds.
:- module search.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module cinnabar, exception, int, list.
:- use_module cinnabar.parallel, solutions.

:- pred side(int::out) is nondet.
side(A) :- nondet_int_in_range(1, 40, A).

:- pred hypotenuse(int::in, int::out) is nondet.
hypotenuse(A, C) :- side(B), side(C), A * A + B * B = C * C.

:- pred refuses(int::in, int::out) is nondet.
refuses(A, C) :- hypotenuse(A, C), ( if A > 6 then throw(A) else true ).

main(!IO) :-
    Found = parallel.solutions(side, hypotenuse),
    print_line(Found, !IO),
    solutions.solutions(pred(C::out) is nondet :- ( side(A), hypotenuse(A, C) ), Expected),
    print_line(( if Found = Expected then "as in sequence" else "different" ), !IO),
    try(pred(All::out) is det :- All = parallel.solutions(side, refuses), Result),
    print_line(Result, !IO),
    print_line(parallel.map(func(X) = X * X, 1 .. 5), !IO).
