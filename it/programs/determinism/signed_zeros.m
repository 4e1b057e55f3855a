% 0.0 and -0.0 unify, so they are one case of a switch. Each still keeps its sign.
:- module signed_zeros.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module list, solutions, string.

:- pred name(float::in, string::out) is nondet.
name(-0.0, "below").
name(1.0, "one").
name(0.0, "above").

:- pred pair({float, int}::in, int::out) is nondet.
pair({0.0, 1}, 1).
pair({-0.0, 1}, 2).
pair({-0.0, 2}, 3).

:- pred many(float::in, int::out) is nondet.
many(0.0, 0). many(-0.0, 10).
many(1.0, 1). many(-1.0, 11).
many(2.0, 2). many(-2.0, 12).
many(3.0, 3). many(-3.0, 13).
many(4.0, 4). many(-4.0, 14).
many(5.0, 5). many(-5.0, 15).
many(6.0, 6). many(-6.0, 16).
many(7.0, 7). many(-7.0, 17).
many(8.0, 8). many(-8.0, 18).
many(9.0, 9). many(-9.0, 19).

:- pred zero(float::out) is multi.
zero(0.0).
zero(-0.0).

main(!IO) :-
    foldl(show, [0.0, -0.0, 1.0], !IO),
    solutions((pred(S::out) is multi :- zero(Z), S = string(Z)), Signs),
    print_line(Signs, !IO).

:- pred show(float::in, io::di, io::uo) is det.
show(X, !IO) :-
    solutions(name(X), Names),
    solutions(pair({X, 1}), Pairs),
    solutions(many(X), Many),
    print_line({Names, Pairs, Many}, !IO).
