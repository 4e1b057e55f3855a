% Generators that build on the solutions of their recursive calls become loops.
:- module picking.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list, solutions.

main(!IO) :-
    show(without_even([1, 2, 3, 4]), !IO),
    show(balanced([1, 2, 3, 0, 6]), !IO),
    show(weighed([3, 1, 2]), !IO).

:- pred show(pred(T)::in(pred(out) is nondet), io::di, io::uo) is det.
show(Search, !IO) :- solutions(Search, Found), io.print_line(Found, !IO).

:- pred without_even(list(int)::in, list(int)::out) is nondet.
:- pragma no_inline(without_even/2).
without_even(Xs, Others) :- pick(Xs, X, Others), even(X).

:- pred pick(list(T)::in, T::out, list(T)::out) is nondet.
pick([X | Xs], X, Xs).
pick([X | Xs], Y, [X | Ys]) :- pick(Xs, Y, Ys).

:- pred balanced(list(int)::in, list(int)::out) is nondet.
:- pragma no_inline(balanced/2).
balanced(Xs, Front) :- append(Front, Back, Xs), foldl(plus, Back, 0) = 6.

:- pred weighed(list(int)::in, {int, int}::out) is nondet.
:- pragma no_inline(weighed/2).
weighed(Xs, {X, Weight}) :- weigh(Xs, X, Weight), X < 3.

    % The order in which the weight is put together matters.
:- pred weigh(list(int)::in, int::out, int::out) is nondet.
weigh([X | _], X, 0).
weigh([X | Xs], Y, 10 * Weight + X) :- weigh(Xs, Y, Weight).
