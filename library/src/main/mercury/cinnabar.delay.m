% Goals that wait for logic variables. A goal runs once, as part of the
% unification that lets it, and that unification fails if the goal does. After
% backtracking it waits again.
%
% To commit to a solution while a goal that was delayed within it still waits is
% to flounder, and throws a software_error.
:- module cinnabar.delay.
:- interface.

:- import_module cinnabar.logic_var.

    % Calls a goal with the value of a variable, now or when it is bound.
:- pred freeze(logic_var(T), pred(T)).
:- mode freeze(ia, in(any_pred(ia) is det)) is det.
:- mode freeze(ia, in(any_pred(ia) is semidet)) is semidet.

    % Calls a goal as soon as a condition holds.
:- pred when(condition, (pred)).
:- mode when(ia, in((any_pred) is det)) is det.
:- mode when(ia, in((any_pred) is semidet)) is semidet.

    % That two terms differ. It fails as soon as they are identical, and waits
    % for as long as they could become so.
:- pred dif(T::ia, T::ia) is semidet.

:- type condition.

    % That a variable is bound, and that all those in a term are.
:- func nonvar(logic_var(T)::ia) = (condition::oa) is det.
:- func ground(T::ia) = (condition::oa) is det.

    % That two terms are identical, or can no longer be unified.
:- func decided(T::ia, T::ia) = (condition::oa) is det.

:- func both(condition::ia, condition::ia) = (condition::oa) is det.
:- func either(condition::ia, condition::ia) = (condition::oa) is det.

:- implementation.

:- import_module list.
:- import_module private_logic.

:- type condition
    --->    is_set(variable)
    ;       are_ground(list(variable))
    ;       are_decided(variable, variable)
    ;       conjunction(condition, condition)
    ;       disjunction(condition, condition).

nonvar(X) = is_set(untyped(X)).
ground(Term) = are_ground([holding(Term)]).
decided(A, B) = are_decided(holding(A), holding(B)).
both(A, B) = conjunction(A, B).
either(A, B) = disjunction(A, B).

:- func untyped(logic_var(T)::ia) = (variable::out) is det.

untyped(X) = Var :- private_builtin.unsafe_cast(unsafe_cast_any_to_ground(X), Var).

:- pragma promise_pure(freeze/2).
freeze(X, Goal) :-
    Held = unsafe_cast_any_to_ground(X),
    ( if semipure is_bound(Held, Value) then
        Goal(Value)
    else
        Run = (impure (pred) is semidet :- semipure is_bound(X, Later), Goal(Later)),
        impure delay("freeze", is_set(untyped(X)), [untyped(X)], Run)
    ).

:- pragma promise_pure((when)/2).
when(Condition, Goal) :-
    Held = unsafe_cast_any_to_ground(Condition),
    ( if semipure is_blocked(Held, Rest, Vars) then
        impure delay("when", Rest, Vars, (impure (pred) is semidet :- Goal, semidet_true))
    else
        Goal
    ).

:- pragma promise_pure(dif/2).
dif(A, B) :-
    Left = holding(A),
    Right = holding(B),
    ( if semipure would_change(Left, Right, Equations) then
        Equations = [First | _],
        Differ = (impure (pred) is semidet :- not semipure would_change(Left, Right, _)),
        impure incur("dif", Differ, Obligation),
        impure new_watcher(Watcher),
        semipure Vars = unbound_sides([First]),
        impure watch(Watcher, Vars, refute(Equations, Obligation, Watcher))
    else
        true
    ).

    % Fails if all the equations hold. They cannot until the first does, so only
    % that one is watched, and each is dropped once it holds.
:- impure pred refute(list(equation)::in, obligation::in, watcher::in) is semidet.

refute([equation(A, B) | Others], Obligation, Watcher) :-
    ( if semipure would_change(A, B, Parts) then
        (
            Parts = [],
            impure refute(Others, Obligation, Watcher)
        ;
            Parts = [First | _],
            semipure Vars = unbound_sides([First]),
            impure watch(Watcher, Vars, refute(Parts ++ Others, Obligation, Watcher))
        )
    else
        impure meet(Obligation)
    ).

:- semipure func unbound_sides(list(equation)) = list(variable).

unbound_sides([]) = [].
unbound_sides([equation(A, B) | Others]) = [A | Vars] :-
    semipure Rest = unbound_sides(Others),
    ( if semipure private_logic.is_bound(B) then Vars = Rest else Vars = [B | Rest] ).

:- type goal == (impure (pred)).
:- inst goal == ((pred) is semidet).

:- impure pred delay(string::in, condition::in, list(variable)::in, goal::in(goal)) is det.

delay(Origin, Condition, Vars, Goal) :-
    impure incur(Origin, (impure (pred) is semidet :- semidet_fail), Obligation),
    impure new_watcher(Watcher),
    impure watch(Watcher, Vars, wake(Condition, Obligation, Watcher, Goal)).

:- impure pred wake(condition::in, obligation::in, watcher::in, goal::in(goal)) is semidet.

wake(Condition, Obligation, Watcher, Goal) :-
    ( if semipure is_blocked(Condition, Rest, Vars) then
        impure watch(Watcher, Vars, wake(Rest, Obligation, Watcher, Goal))
    else
        impure meet(Obligation),
        impure Goal
    ).

    % If a condition does not hold: what is left of it, and some variables of
    % which one must change before it can.
:- semipure pred is_blocked(condition::in, condition::out, list(variable)::out) is semidet.

is_blocked(is_set(Var), is_set(Var), [Var]) :- not semipure private_logic.is_bound(Var).
is_blocked(are_ground([Var | Others]), Rest, Vars) :-
    ( if semipure private_logic.is_bound(Var) then
        semipure Inner = unbound_in(Var),
        semipure is_blocked(are_ground(Inner ++ Others), Rest, Vars)
    else
        Rest = are_ground([Var | Others]),
        Vars = [Var]
    ).
is_blocked(are_decided(A, B), are_decided(A, B), Vars) :-
    semipure would_change(A, B, Equations),
    Equations = [_ | _],
    semipure Vars = unbound_sides(Equations).
is_blocked(conjunction(A, B), Rest, Vars) :-
    ( if semipure is_blocked(A, RestA, VarsA) then
        Rest = conjunction(RestA, B),
        Vars = VarsA
    else
        semipure is_blocked(B, Rest, Vars)
    ).
is_blocked(disjunction(A, B), disjunction(RestA, RestB), VarsA ++ VarsB) :-
    semipure is_blocked(A, RestA, VarsA),
    semipure is_blocked(B, RestB, VarsB).

    % It reports floundering from when it is incurred until it is met, or the
    % goal that it was incurred with finds that nothing is left to wait for.
:- type obligation.
:- pragma foreign_type("Java", obligation, "dev.cinnabar.library.internal.trailed.Obligation").

:- impure pred incur(string::in, goal::in(goal), obligation::out) is det.
:- pragma foreign_proc("Java",
    incur(Origin::in, IsIdle::in(goal), Obligation::out),
    [will_not_call_mercury, may_modify_trail, thread_safe, int_as_long],
    "Obligation = dev.cinnabar.library.internal.trailed.Obligation.incur(Origin, IsIdle);").

:- impure pred meet(obligation::in) is det.
:- pragma foreign_proc("Java",
    meet(Obligation::in),
    [will_not_call_mercury, may_modify_trail, thread_safe, int_as_long],
    "Obligation.meet();").
