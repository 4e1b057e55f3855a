% The finite-domain solver finds what brute force finds.
:- module finite_domains.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module checks, cinnabar, cinnabar.delay, cinnabar.finite_domain, cinnabar.logic_var.
:- import_module int, list, ranges, solutions.

:- type demand
    --->    sum(list(int), relation, int)
    ;       distinct
    ;       alias
    ;       differ.

main(!IO) :-
    verify("random problems", [always(agrees), always(func(Seed) = agrees(-Seed))], !IO),
    verify("domains", domains, !IO).

:- func agrees(int) = check.
agrees(Seed) = ((sort(Found) : list(list(int))) == solutions(by_brute_force(Demands))) :-
    Demands = map(random_demand, numbers(Seed, 3, max_int)),
    promise_equivalent_solutions [Found] unsorted_solutions(by_solver(Demands), Found).

:- func random_demand(int) = demand.
random_demand(Seed) = det_index0([Sum, Sum, Sum, Sum, distinct, alias, differ], Draw(0, 7)) :-
    Draw = (func(Which, Bound) = int.hash(Seed + Which) mod Bound),
    Relation = det_index0([equal, not_equal, at_most, at_least], Draw(1, 4)),
    Sum = sum(map((func(N) = Draw(N, 7) - 3), 2 .. 5), Relation, Draw(6, 11) - 5).

:- pred by_solver(list(demand)::in, list(int)::out) is nondet.
by_solver(Demands, Values) :-
    new_vars(3, -2, 3, Vars),
    Vars = [X, Y, Z],
    post(Demands, X, Y, Z),
    label(Vars, Values).

:- pred post(list(demand)::in, fd_var::ia, fd_var::ia, fd_var::ia) is semidet.
post([], _, _, _).
post([Demand | Demands], X, Y, Z) :-
    ( Demand = sum([A, B, C, D], Relation, K), linear([A * X, B * Y, C * Z, D * X], Relation, K)
    ; Demand = distinct, all_different([X, Y, Z])
    ; Demand = alias, X = Z
    ; Demand = differ, dif(Y, Z)
    ),
    post(Demands, X, Y, Z).

:- pred by_brute_force(list(demand)::in, list(int)::out) is nondet.
by_brute_force(Demands, [X, Y, Z]) :-
    member(X, -2 .. 3), member(Y, -2 .. 3), member(Z, -2 .. 3),
    all_true(meets(X, Y, Z), Demands).

:- pred meets(int::in, int::in, int::in, demand::in) is semidet.
meets(X, Y, Z, sum([A, B, C, D], Relation, K)) :-
    Sum = A * X + B * Y + C * Z + D * X,
    ( Relation = equal, Sum = K
    ; Relation = not_equal, Sum \= K
    ; Relation = at_most, Sum =< K
    ; Relation = at_least, Sum >= K
    ).
meets(X, Y, Z, distinct) :- X \= Y, Y \= Z, X \= Z.
meets(X, _, X, alias).
meets(_, Y, Z, differ) :- Y \= Z.

:- func domains = list(check).
domains = [
    holds((pred) is semidet :- ( in_range(1, 9, X), linear([2 * X], at_most, 7), has(X, 1 .. 3) )),
    holds((pred) is semidet :- (
        in_domain(from_list([1, 4, 9]), X), in_range(2, 20, Y), X = Y, has(X, [4, 9]) )),
    holds((pred) is semidet :- ( init(X), in_domain(range(1, 3), X), in_range(3, 5, X), has(X, [3]) )),
    fails((pred) is semidet :- ( in_range(1, 5, X), in_range(6, 9, Y), X = Y )),
    fails((pred) is semidet :- ( in_range(1, 5, X), X = value(6) )),
    fails((pred) is semidet :- in_range(1, 0, _)),
    % The smaller domain is labelled first.
    holds((pred) is semidet :- (
        promise_equivalent_solutions [First] (
            in_range(1, 3, X), in_range(1, 2, Y), all_different([X, Y]), label([X, Y], First)
        ),
        First = [2, 1] )),
    % Bounds that creep need no stack.
    fails((pred) is semidet :- (
        in_range(0, 300_000, X), in_range(0, 300_000, Y),
        linear([1 * X, -1 * Y], at_most, -1), linear([1 * Y, -1 * X], at_most, -1) )),
    refuses((pred) is semidet :- ( init(X), all_different([X]) )),
    refuses((pred) is semidet :- ( in_range(0, max_int, X), linear([2 * X], at_least, 0) )),
    refuses((pred) is semidet :- (
        in_range(0, 9, X), in_range(0, 9, Y), linear([1 * X, 1 * Y], equal, 9) ))
].

:- pred has(fd_var::ia, list(int)::in) is semidet.
has(X, Values) :- promise_pure ( semipure Domain = domain(X), to_sorted_list(Domain) = Values ).

:- func refuses((pred)::in((pred) is semidet)) = (check::out) is det.
refuses(Goal) = throws((func) = holds(Goal)).
