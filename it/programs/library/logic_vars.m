% Logic variables and the goals that wait for them.
:- module logic_vars.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module checks, cinnabar, cinnabar.delay, cinnabar.logic_var, exception, int, list.
:- import_module solutions, string.

:- type tree ---> leaf ; fork(logic_var(tree), logic_var(tree)).

main(!IO) :-
    verify("variables", variables, !IO),
    verify("delayed goals", delays, !IO),
    verify("floundering", floundering, !IO),
    verify("attributes", attributes, !IO).

:- func variables = list(check).
variables = [
    holds((pred) is semidet :- ( two(X, Y), X = Y, X = value(1), read(Y) = 1 )),
    holds((pred) is semidet :- ( two(X, Y), X = value(1), Y = value(2) )),
    fails((pred) is semidet :- ( two(X, Y), X = Y, X = value(1), Y = value(2) )),
    holds((pred) is semidet :- ( two(X, Y), [X, value(2)] = [value(1), Y], read(Y) = 2 )),
    solutions(pred(N::out) is nondet :- ( two(X, Y), X = Y, one_or_two(X), N = read(Y) )) == [1, 2],
    holds((pred) is semidet :- ( two(X, _), one_or_two(X), read(X) = 2 )),
    % A choice stays open though it has no output, and its variable is seen only by an alias.
    holds((pred) is semidet :- ( two(X, Y), X = Y, one_or_two_of([X]), read(Y) = 2 )),
    fails((pred) is semidet :- ( init(T), unify_with_occurs_check(T, value(fork(T, T))) )),
    holds((pred) is semidet :- promise_pure (
        init(T), T = value(fork(T, T)), semipure is_ground(T, _) )),
    fails((pred) is semidet :- promise_pure (
        init(T), semipure is_ground(value(fork(value(leaf), T)), _) )),
    fails((pred) is semidet :- promise_pure ( two(X, Y), semipure are_identical(X, Y) )),
    holds((pred) is semidet :- promise_pure ( two(X, Y), X = Y, semipure are_identical([X], [Y]) )),
    % The copy outlives the bindings.
    solutions(pred(Copy::out) is nondet :- promise_pure (
        two(X, _), init(Y), one_or_two(X), Y = value([X]), semipure is_ground(Y, Copy) ))
        == [value([value(1)]), value([value(2)])],
    holds((pred) is semidet :- (
        init(T), string(unsafe_cast_any_to_ground(fork(T, value(leaf)))) = "fork(_, value(leaf))" )),
    sort([value(2), value(1)]) == [value(1), value(2)],
    throws((func) = Order :- ( two(X, _), Order = ordering(unsafe_cast_any_to_ground(X), value(1)) )),
    holds((pred) is semidet :- ( two(X, Y), alias_many(200_000, X, Y), X = value(1), read(Y) = 1 ))
].

:- func delays = list(check).
delays = [
    solutions(pred(N::out) is nondet :- (
        two(X, Y), freeze(X, double_into(Y)), one_or_two(X), N = read(Y) )) == [2, 4],
    holds((pred) is semidet :- ( two(_, Y), freeze(value(4), double_into(Y)), read(Y) = 8 )),
    fails((pred) is semidet :- (
        two(X, Y), freeze(X, double_into(Y)), Y = value(3), X = value(1) )),
    fails((pred) is semidet :- ( two(X, Y), when(either(nonvar(X), nonvar(Y)), never), Y = value(1) )),
    fails((pred) is semidet :- ( two(X, Y), when(decided(X, Y), never), X = Y )),
    solutions(pred(N::out) is nondet :- (
        two(X, Y), init(Sum),
        when(both(nonvar(X), nonvar(Y)), (any_pred) is semidet :- Sum = value(read(X) + read(Y))),
        one_or_two(Y), one_or_two(X), N = read(Sum) )) == [2, 3, 4],
    holds((pred) is semidet :- (
        init(T), init(U), init(Done),
        when(ground(T), (any_pred) is semidet :- Done = value(1)),
        T = value(fork(U, U)), is_open(Done), U = value(leaf), read(Done) = 1 )),
    holds((pred) is semidet :- ( two(X, _), when(nonvar(X), (any_pred) is det :- true), X = value(1) )),
    solutions(pred(Pair::out) is nondet :- (
        two(X, Y), dif(X, Y), one_or_two(X), one_or_two(Y), Pair = {read(X), read(Y)} ))
        == [{1, 2}, {2, 1}],
    fails((pred) is semidet :- ( two(X, Y), dif([X], [Y]), X = Y )),
    % Either argument can settle it, and so can an alias.
    holds((pred) is semidet :- ( two(X, Y), dif({X, Y}, {value(1), value(2)}), Y = value(3) )),
    holds((pred) is semidet :- ( two(X, Y), dif({X, Y}, {value(1), value(2)}), X = Y ))
].

:- func floundering = list(check).
floundering = [
    flounders((pred) is semidet :- ( two(X, Y), freeze(X, double_into(Y)) )),
    flounders((pred) is semidet :- ( two(X, Y), when(ground([X, Y]), never), X = value(1) )),
    flounders((pred) is semidet :- not ( two(X, Y), dif(X, Y) )),
    flounders((pred) is semidet :-
        solutions(pred(1::out) is nondet :- ( two(X, Y), dif(X, Y), one_or_two(X) )) = [_]),
    flounders((pred) is semidet :- (
        two(X, Y), freeze(X, double_into(Y)), promise_pure not ( X = value(1), semidet_fail ) )),
    % A goal that was delayed before the condition is not that one's concern.
    holds((pred) is semidet :- (
        two(X, Y), dif(X, Y), promise_pure ( if X = value(1) then Y = value(2) else fail ) ))
].

:- type parity ---> parity(int).

:- instance attribute(parity, int) where [
    ( on_binding(parity(Bit), N) :- impure impure_true, N mod 2 = Bit ),
    ( on_aliasing(A, B, _) :- impure impure_true, A = B )
].

:- pred with_parity(int::in, logic_var(int)::oa) is det.
with_parity(Bit, X) :- promise_pure impure init_attributed(parity(Bit), X).

:- func attributes = list(check).
attributes = [
    solutions(pred(N::out) is nondet :- ( with_parity(0, X), one_or_two(X), N = read(X) )) == [2],
    fails((pred) is semidet :- ( with_parity(0, X), with_parity(1, Y), X = Y )),
    holds((pred) is semidet :- promise_pure (
        with_parity(1, X), init(Y), X = Y, semipure get_attribute(Y, parity(1)) ))
].

:- pred two(logic_var(int)::oa, logic_var(int)::oa) is det.
two(X, Y) :- init(X), init(Y).

:- pred one_or_two(logic_var(int)::ia) is nondet.
one_or_two(X) :- ( X = value(1) ; X = value(2) ).

:- pred one_or_two_of(list(logic_var(int))::ia) is nondet.
one_or_two_of([X]) :- one_or_two(X).

:- func read(logic_var(int)::ia) = (int::out) is det.
read(X) = N :- value(N) = unsafe_cast_any_to_ground(X).

:- pred is_open(logic_var(int)::ia) is semidet.
is_open(X) :- promise_pure not semipure is_bound(X, _).

:- pred double_into(logic_var(int)::ia, int::ia) is semidet.
double_into(Y, N) :- Y = value(2 * N).

:- pred never is semidet.
never :- semidet_fail.

:- pred alias_many(int::in, logic_var(int)::ia, logic_var(int)::ia) is semidet.
alias_many(N, X, Last) :-
    ( if N = 0 then X = Last else init(Y), X = Y, alias_many(N - 1, Y, Last) ).

:- func flounders((pred)::in((pred) is semidet)) = (check::out) is det.
flounders(Goal) = (Why == "floundering") :-
    promise_equivalent_solutions [Why] (
        try [] Goal
        then Why = "success"
        else Why = "failure"
        catch software_error(Message) -> Why = left(Message, 11)
    ).
