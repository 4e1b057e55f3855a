% Logic variables, as in Prolog: they can be aliased, placed inside terms and
% bound later. Unify them, or terms that hold them, with `=`. Backtracking takes
% back both aliases and bindings.
:- module cinnabar.logic_var.
:- interface.

    % Comparing two throws unless both are bound.
:- solver type logic_var(T).

    % An unbound variable.
:- pred init(logic_var(T)::oa) is det.

    % A bound variable. So `X = value(Term)` binds X, or unifies its value with
    % the term; if X is free, that is a plain construction.
:- func value(T) = logic_var(T).
:- mode value(in) = out is det.
:- mode value(ia) = oa is det.
:- mode value(out) = in is det.

    % Unifies two terms, but fails where `=` would make a cyclic term.
:- pred unify_with_occurs_check(T::ia, T::ia) is semidet.

%-----------------------------------------------------------------------------%
% Questions about the present state, which bind nothing

    % The value of a bound variable.
:- semipure pred is_bound(logic_var(T)::ia, T::oa) is semidet.

    % If every logic variable in a term is bound, a copy that stays so after
    % backtracking. Only such a copy should leave solutions or be thrown.
:- semipure pred is_ground(T::ia, T::out) is semidet.

    % That two terms are equal whatever their variables become.
:- semipure pred are_identical(T::ia, T::ia) is semidet.

%-----------------------------------------------------------------------------%
% Attributes, for writing solvers

    % What a solver keeps with a variable. To change it, keep a trailed_ref in
    % it. If a method fails, so does the unification that called it.
:- typeclass attribute(A, T) <= (A -> T) where [
        % The variable has been bound to a term.
    impure pred on_binding(A::in, T::ia) is semidet,

        % Two variables with attributes of this type have become aliases.
    impure pred on_aliasing(A::in, A::in, logic_var(T)::ia) is semidet
].

    % An unbound variable with an attribute, which its aliases share.
:- impure pred init_attributed(A::in, logic_var(T)::oa) is det <= attribute(A, T).

    % A variable's attribute of the type that is asked for, or one of them.
:- semipure pred get_attribute(logic_var(T)::ia, A::out) is semidet.

:- implementation.

:- import_module list.
:- import_module private_logic.
:- import_module require.

:- pragma foreign_decl("Java", "
import dev.cinnabar.library.internal.trailed.Attribute;
import dev.cinnabar.library.internal.trailed.Unifier;
import dev.cinnabar.library.internal.trailed.Variable;
").

:- solver type logic_var(T)
    where   representation is variable,
            equality is unify_variables,
            comparison is compare_values.

:- func untyped(logic_var(T)::ia) = (variable::out) is det.
:- pragma promise_pure(untyped/1).

untyped(X) = Var :- impure Var = 'representation of any logic_var/1'(X).

:- func typed(variable::in) = (logic_var(T)::out) is det.
:- pragma promise_pure(typed/1).

typed(Var) = X :- impure X = 'representation to ground logic_var/1'(Var).

:- pragma promise_pure(init/1).
init(typed(Var)) :- impure unbound(Var).

:- pragma promise_pure(value/1).
value(Term::in) = (typed(holding(Term))::out).
value(Term::ia) = (typed(holding(Term))::oa).
value(Term::out) = (X::in) :-
    ( if semipure binding(untyped(X), Value) then
        Term = Value
    else
        unexpected($pred, "the variable is not bound")
    ).

:- pred compare_values(comparison_result::uo, logic_var(T)::ia, logic_var(T)::ia) is det.

compare_values(Order, X, Y) :-
    value(A) = unsafe_cast_any_to_ground(X),
    value(B) = unsafe_cast_any_to_ground(Y),
    compare(Order, A, B).

is_bound(X, Term) :- semipure binding(untyped(X), Term).

is_ground(Term, Copy) :-
    Var = holding(Term),
    semipure Unbound = unbound_in(Var),
    Unbound = [],
    semipure snapshot(Var, Copy).

are_identical(A, B) :- semipure would_change(holding(A), holding(B), Changed), Changed = [].

:- pred unify_variables(logic_var(T)::ia, logic_var(T)::ia) is semidet.
:- pragma promise_pure(unify_variables/2).

unify_variables(X, Y) :- impure unify_plainly(untyped(X), untyped(Y)).

:- pragma promise_pure(unify_with_occurs_check/2).
unify_with_occurs_check(A, B) :- impure unify_checked(holding(A), holding(B)).

init_attributed(Attribute, typed(Var)) :-
    OnBinding = (impure pred(Term::ia) is semidet :- impure on_binding(Attribute, Term)),
    OnAliasing =
        ( impure pred(Other::in, Alias::ia) is semidet :-
            impure on_aliasing(Attribute, Other, Alias)
        ),
    impure attributed(Attribute, OnBinding, OnAliasing, Var).

get_attribute(X, Attribute) :- semipure find_attribute(untyped(X), Attribute).

:- semipure pred binding(variable::in, T::out) is semidet.
:- pragma foreign_proc("Java",
    binding(Var::in, Term::out),
    [promise_semipure, will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
"
    SUCCESS_INDICATOR = Var.isBound();
    Term = SUCCESS_INDICATOR ? Var.binding().value() : null;
").

:- semipure pred snapshot(variable::in, T::out) is det.
:- pragma foreign_proc("Java",
    snapshot(Var::in, Term::out),
    [promise_semipure, will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "Term = Var.snapshot().binding().value();").

:- impure pred unify_plainly(variable::in, variable::in) is semidet.
:- pragma foreign_proc("Java",
    unify_plainly(A::in, B::in),
    [may_call_mercury, may_modify_trail, thread_safe, int_as_long],
    "SUCCESS_INDICATOR = Unifier.unify(A, B);").

:- impure pred unify_checked(variable::in, variable::in) is semidet.
:- pragma foreign_proc("Java",
    unify_checked(A::in, B::in),
    [may_call_mercury, may_modify_trail, thread_safe, int_as_long],
    "SUCCESS_INDICATOR = Unifier.unifyWithOccursCheck(A, B);").

:- impure pred attributed(A::in, (impure pred(T))::in(pred(ia) is semidet),
    (impure pred(A, logic_var(T)))::in(pred(in, ia) is semidet), variable::out) is det.
:- pragma foreign_proc("Java",
    attributed(Value::in, OnBinding::in(pred(ia) is semidet),
        OnAliasing::in(pred(in, ia) is semidet), Var::out),
    [will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "Var = new Variable(new Attribute(TypeInfo_for_A, Value, OnBinding, OnAliasing));").

:- semipure pred find_attribute(variable::in, A::out) is semidet.
:- pragma foreign_proc("Java",
    find_attribute(Var::in, Value::out),
    [promise_semipure, will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
"
    Attribute found = Var.attribute(TypeInfo_for_A);
    SUCCESS_INDICATOR = found != null;
    Value = SUCCESS_INDICATOR ? found.value() : null;
").
