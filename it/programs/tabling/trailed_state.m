% Tables give the same answers when their arguments or their clauses use trailed state.
:- module trailed_state.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module cinnabar, cinnabar.delay, cinnabar.logic_var.
:- import_module exception, int, list, solutions, string, univ.

:- type number == logic_var(int).

% One variable, which is bound to each number in turn.
:- pred rebound(number::out) is nondet.
rebound(unsafe_cast_any_to_ground(X)) :- init(X), member(N, [1, 2, 3]), X = value(N).

:- func number(number) = int.
number(value(N)) = N.

:- mutable(runs, int, 0, ground, [untrailed]).

:- func total(list(number)) = int.
:- pragma memo(total/1).
:- pragma promise_pure(total/1).
total(Xs) = foldl(plus, map(number, Xs), 0) :- semipure get_runs(N), impure set_runs(N + 1).

:- func by_address(number) = int.
:- pragma memo(by_address/1, [fast_loose]).
by_address(X) = number(X).

:- func hidden(univ) = int.
:- pragma memo(hidden/1).
hidden(Any) = ( if univ_to_type(Any, X) then number(X) else 0 ).

:- pred answer(T::in, number::out) is nondet.
:- pragma memo(answer/2).
answer(_, X) :- rebound(X).

:- pred reader((func(int) = int)::out) is nondet.
:- pragma memo(reader/1).
reader(func(N) = N * number(X)) :- rebound(X).

:- pred modelled(number::in, number::out) is nondet.
:- pragma minimal_model(modelled/2).
modelled(X, X).
modelled(X, Y) :- modelled(X, Z), rebound(Y), number(Y) = number(Z) + 1.

:- pred modelled_hidden(univ::in, int::out) is nondet.
:- pragma minimal_model(modelled_hidden/2).
modelled_hidden(Any, hidden(Any)).

:- mutable(stride, int, 0, ground, [trailed]).

:- pred strides(int::out) is nondet.
:- pragma minimal_model(strides/1).
:- pragma promise_pure(strides/1).
strides(N) :-
    member(Stride, [3, 5]),
    impure set_stride(Stride),
    strides(M),
    semipure get_stride(Kept),
    N = M + Kept,
    N < 9.
strides(0).

% The second disjunct binds X for good, as X is newer than any choice point.
:- pred rebinds(int::out) is nondet.
:- pragma minimal_model(rebinds/1).
rebinds(N) :- init(X), ( rebinds(M), M < 3, N = M + 1, X = value(N) ; X = value(0), N = 0 ).

% The constraint is posted in one predicate of the loop, and the other leads it.
:- pred outer(int::out) is nondet.
:- pragma minimal_model(outer/1).
outer(N) :- inner(N) ; N = 0.

:- pred inner(int::out) is nondet.
:- pragma minimal_model(inner/1).
inner(N) :- init(X), dif(X, value(2)), outer(M), member(N, [M + 1, M + 2]), N < 5, X = value(N).

% `shifted` gets more answers after the variable that it was given is unbound.
:- pred sums(int::out) is nondet.
:- pragma minimal_model(sums/1).
sums(number(Sum)) :- rebound(X), number(X) > 1, shifted(X, Sum).
sums(0).

:- pred shifted(number::in, number::out) is nondet.
:- pragma minimal_model(shifted/2).
shifted(X, unsafe_cast_any_to_ground(Sum)) :-
    sums(N),
    N < 3,
    init(Sum),
    member(Factor, [1, 10]),
    Sum = value(N + Factor * number(X)).

:- pred flounders(int::out) is nondet.
:- pragma minimal_model(flounders/1).
flounders(1) :- flounders(0), init(X), dif(X, value(0)).
flounders(0).

% A module with a minimal model checks each call of the library that takes a closure.
:- pred frozen(int::out) is nondet.
frozen(N) :-
    init(X),
    freeze(X, (any_pred(Y::ia) is semidet :- Y = 2)),
    member(N, [1, 2]),
    X = value(N).

:- pred show(pred(int)::in(pred(out) is nondet), io::di, io::uo) is cc_multi.
show(Query, !IO) :-
    ( try [] solutions(Query, All) then Text = string(All) catch software_error(Why) -> Text = Why ),
    print_line(Text, !IO).

:- pragma promise_pure(main/2).
main(!IO) :-
    show((pred(total([X, X])::out) is nondet :- member(_, [1, 2]), rebound(X)), !IO),
    semipure get_runs(Runs),
    print_line(Runs, !IO),
    show((pred(by_address(X)::out) is nondet :- rebound(X)), !IO),
    show((pred(hidden(univ(X))::out) is nondet :- rebound(X)), !IO),
    Pairs = (pred(N::out) is nondet :- answer("a", X), answer("a", Y), N = 10 * number(X) + number(Y)),
    show(Pairs, !IO),
    show(Pairs, !IO),
    Read = (pred(N::out) is nondet :- reader(F), N = F(10)),
    show(Read, !IO),
    show(Read, !IO),
    show((pred(N::out) is nondet :- rebound(X), modelled(X, Y), N = 10 * number(X) + number(Y)), !IO),
    show((pred(N::out) is nondet :- rebound(X), modelled_hidden(univ(X), N)), !IO),
    show(strides, !IO),
    show(rebinds, !IO),
    show(outer, !IO),
    show(sums, !IO),
    show(flounders, !IO),
    show(frozen, !IO).
