% Random aliasing, binding, delaying and backtracking, beside a substitution that is copied.
:- module against_copying.
:- interface.
:- import_module io.
:- impure pred main(io::di, io::uo) is det.
:- implementation.
:- import_module bool, cinnabar, cinnabar.delay, cinnabar.logic_var, exception, int, list, map.
:- import_module mutvar, pair, require, string.

:- type shape(V) ---> a ; b ; f(V) ; g(V, V).
:- type node ---> node(shape(logic_var(node))).

    % A term of the model. A variable is its place in the pool.
:- type term ---> var(int) ; app(shape(term)).

:- type step
    --->    create
    ;       inspect
    ;       equate(int, int, bool)
    ;       bind(int, shape(int), bool)
    ;       freeze(int)
    ;       differ(int, int)
    ;       failing(list(step))
    ;       throwing(list(step))
    ;       committed(list(step)).

:- type model
    --->    model(size :: int, values :: map(int, term), frozen :: list(int), apart :: list(pair(int))).

:- mutable(woken, list(int), [], ground, []).
:- mutable(comparisons, int, 0, ground, [untrailed]).

%-----------------------------------------------------------------------------%
% The model

:- func resolve(model, term) = term.
resolve(M, var(N)) = ( if search(M ^ values, N, Term) then resolve(M, Term) else var(N) ).
resolve(M, app(Shape)) = app(map_shape(resolve(M), Shape)).

:- func map_shape(func(V) = W, shape(V)) = shape(W).
map_shape(_, a) = a.
map_shape(_, b) = b.
map_shape(F, f(X)) = f(F(X)).
map_shape(F, g(X, Y)) = g(F(X), F(Y)).

:- pred occurs(int::in, term::in) is semidet.
occurs(N, var(N)).
occurs(N, app(f(X))) :- occurs(N, X).
occurs(N, app(g(X, Y))) :- ( occurs(N, X) ; occurs(N, Y) ).

    % The later of two variables points to the earlier.
:- pred solve(term::in, term::in, model::in, model::out) is semidet.
solve(Left, Right, !M) :-
    A = resolve(!.M, Left),
    B = resolve(!.M, Right),
    ( if A = B then
        true
    else if A = var(N), not ( B = var(Later), Later > N ) then
        not occurs(N, B),
        !M ^ values := det_insert(!.M ^ values, N, B)
    else if B = var(_) then
        solve(B, A, !M)
    else
        ( A = app(f(X)), B = app(f(Y)), solve(X, Y, !M)
        ; A = app(g(X1, X2)), B = app(g(Y1, Y2)), solve(X1, Y1, !M), solve(X2, Y2, !M)
        )
    ).

:- pred is_consistent(model::in) is semidet.
is_consistent(M) :- not ( member(I - J, M ^ apart), resolve(M, var(I)) = resolve(M, var(J)) ).

%-----------------------------------------------------------------------------%
% Both, in step. What the model allows is done outside any condition, so that no commit tidies it.

:- type pool == list(logic_var(node)).

:- func at(pool::ia, int::in) = (logic_var(node)::oa) is det.
at(Pool, N) = det_index0(unsafe_cast_any_to_ground(Pool), N).

:- impure pred run(list(step)::in, pool::ia, pool::oa, model::in, model::out) is semidet.
run([], !Pool, !M).
run([Step | Steps], !Pool, !M) :-
    impure take(Step, !Pool, !M),
    % Looking makes variables count as old, so it is not done after every step.
    ( if ( Step = inspect ; Step = failing(_) ; Step = throwing(_) ) then
        impure compare_states(unsafe_cast_any_to_ground(!.Pool), !.M)
    else
        true
    ),
    impure run(Steps, !Pool, !M).

:- impure pred take(step::in, pool::ia, pool::oa, model::in, model::out) is semidet.
take(create, Pool, unsafe_cast_any_to_ground(Pool) ++ [unsafe_cast_any_to_ground(X)], !M) :-
    init(X),
    !M ^ size := !.M ^ size + 1.
take(inspect, !Pool, !M).
take(equate(I, J, Checks), Pool, Pool, !M) :-
    Size = !.M ^ size,
    impure unify_both(at(Pool, I rem Size), at(Pool, J rem Size), var(I rem Size), var(J rem Size),
        Checks, !M).
take(bind(I, Shape, Checks), Pool, Pool, !M) :-
    Size = !.M ^ size,
    Vars = unsafe_cast_any_to_ground(Pool),
    Node = node(map_shape((func(N) = det_index0(Vars, N rem Size)), Shape)),
    Term = app(map_shape((func(N) = var(N rem Size)), Shape)),
    impure unify_both(at(Pool, I rem Size), value(Node), var(I rem Size), Term, Checks, !M).
take(freeze(I), Pool, Pool, !M) :-
    N = I rem !.M ^ size,
    freeze(at(Pool, N), (any_pred(_::ia) is det :-
        promise_pure ( semipure get_woken(Earlier), impure set_woken([N | Earlier]) ))),
    !M ^ frozen := [N | !.M ^ frozen].
take(differ(I, J), Pool, Pool, !M) :-
    Size = !.M ^ size,
    Next = !.M ^ apart := [I rem Size - J rem Size | !.M ^ apart],
    A = at(Pool, I rem Size),
    B = at(Pool, J rem Size),
    ( if is_consistent(Next) then dif(A, B), !:M = Next else promise_pure not dif(A, B) ).
take(failing(Steps), Pool, Pool, M, M) :-
    impure new_mutvar(no, Ended),
    ( impure run(Steps, Pool, _, M, _), impure set_mutvar(Ended, yes), fail ; true ),
    impure get_mutvar(Ended, yes).
take(throwing(Steps), Pool, Pool, M, M) :-
    Vars = unsafe_cast_any_to_ground(Pool),
    promise_equivalent_solutions [Caught] (
        try [] promise_pure ( impure run(Steps, Vars, _, M, _), throw(unit) )
        then Caught = no
        else Caught = no
        catch unit -> Caught = yes
    ),
    Caught = yes.
take(committed(Steps), !Pool, !M) :-
    promise_impure ( if impure run(Steps, !Pool, !M) then true else error("a step failed") ).

:- type unit ---> unit.

:- impure pred unify_both(logic_var(node)::ia, logic_var(node)::ia, term::in, term::in, bool::in,
    model::in, model::out) is semidet.
unify_both(X, Y, A, B, Checks, !M) :-
    ( if solve(A, B, !M), is_consistent(!.M) then
        ( Checks = yes, unify_with_occurs_check(X, Y) ; Checks = no, X = Y )
    else
        promise_pure not unify_with_occurs_check(X, Y)
    ),
    impure impure_true.

:- impure pred compare_states(pool::in, model::in) is det.
compare_states(Pool, M) :-
    semipure get_woken(Woken),
    Due = filter((pred(N::in) is semidet :- resolve(M, var(N)) = app(_)), M ^ frozen),
    Expected = map((func(N) = resolve(M, var(N))), 0 .. M ^ size - 1),
    expect(unify(map(observe(Pool), Pool), Expected), $pred, "the bindings differ"),
    expect(unify(sort(Woken) : list(int), sort(Due)), $pred, "the goals that have run differ"),
    semipure get_comparisons(Count),
    impure set_comparisons(Count + 1).

:- func observe(pool, logic_var(node)) = term.
:- pragma promise_pure(observe/2).
observe(Pool, X) = Term :-
    promise_semipure (
        if semipure is_bound(X, Node) then
            node(Shape) = unsafe_cast_any_to_ground(Node),
            Term = app(map_shape(observe(Pool), Shape))
        else
            IsOther = (pred(Y::in) is semidet :- promise_pure not semipure are_identical(X, Y)),
            Term = var(length(take_while(IsOther, Pool)))
    ).

%-----------------------------------------------------------------------------%
% Random programs. Nothing is delayed within a commit, where it could flounder.

:- func draw(int, int, int) = int.
draw(Seed, Which, Bound) = int.hash(int.hash(Seed) + Which) mod Bound.

:- func steps(int, int, bool) = list(step).
steps(Seed, Depth, Delays) =
    map((func(N) = step(int.hash(Seed) + N, Depth, Delays)), 0 .. draw(Seed, 0, 8)).

:- func step(int, int, bool) = step.
step(Seed, Depth, Delays) = Step :-
    I = draw(Seed, 1, 997), J = draw(Seed, 2, 997), K = draw(Seed, 3, 997),
    Checks = pred_to_bool(even(draw(Seed, 4, 2))),
    Inner = draw(Seed, 5, max_int),
    Simple = [create, inspect, equate(I, J, Checks), equate(J, K, Checks), equate(I, K, Checks),
        bind(I, det_index0([a, b, f(J), g(J, K)], draw(Seed, 6, 4)), Checks)],
    Choices = Simple ++ ( if Delays = yes then [freeze(I), differ(I, J)] else [] ),
    Kind = draw(Seed, 7, 9),
    Step =
        ( if Depth = 0 ; Kind > 3 then det_index0(Choices, draw(Seed, 8, length(Choices)))
        else if Kind = 0 then failing([create, create | steps(Inner, Depth - 1, yes)])
        else if Kind = 1 then throwing(steps(Inner, Depth - 1, yes))
        else committed(steps(Inner, Depth - 1, no))
        ).

:- impure pred trials(int::in) is det.
trials(Seed) :-
    % Many aliases among old and new variables, undone at once, test swap trailing hardest.
    Links = map((func(N) = equate(draw(Seed, N, 7), draw(Seed, -N, 7), no)), 10 .. 15),
    Tangle = failing([create, create, create, create | Links] ++ [bind(draw(Seed, 9, 7), a, no)]),
    Program = [create, create, create, Tangle, failing(steps(Seed, 3, yes))],
    ( if Seed = 0 then
        true
    else if impure run(Program, [], _, model(0, init, [], []), _) then
        impure trials(Seed - 1)
    else
        error(format("seed %d: a step failed", [i(Seed)]))
    ).

main(!IO) :-
    impure trials(2000),
    semipure get_comparisons(Count),
    format("%d states agree\n", [i(Count)], !IO).
