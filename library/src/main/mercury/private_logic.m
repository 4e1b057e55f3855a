% Logic variables without their types, for cinnabar.logic_var and cinnabar.delay.
:- module private_logic.
:- interface.

:- import_module list.

:- type variable.

    % An unbound variable, and one that is bound to a term.
:- impure pred unbound(variable::out) is det.
:- func holding(T::ia) = (variable::out) is det.

:- semipure pred is_bound(variable::in) is semidet.

    % The unbound variables in the value of one, or itself.
:- semipure func unbound_in(variable) = list(variable).

    % An unbound variable, and one that it is to equal.
:- type equation
    --->    equation(variable, variable).

    % What unifying two variables would bind or alias. Fails if that would.
:- semipure pred would_change(variable::in, variable::in, list(equation)::out) is semidet.

:- type watcher.
:- impure pred new_watcher(watcher::out) is det.

    % Runs a goal once, when a variable that the watcher was given, now or
    % before, is bound or aliased.
:- impure pred watch(watcher::in, list(variable)::in, (impure (pred))::in((pred) is semidet)) is det.

:- implementation.

:- import_module int.

:- pragma foreign_decl("Java", "
import dev.cinnabar.library.internal.trailed.Occurrences;
import dev.cinnabar.library.internal.trailed.Unifier;
import dev.cinnabar.library.internal.trailed.Variable;
import dev.cinnabar.library.internal.trailed.Watcher;
").

:- pragma foreign_type("Java", variable, "dev.cinnabar.library.internal.trailed.Variable").

:- pragma foreign_type("Java", watcher, "dev.cinnabar.library.internal.trailed.Watcher").

:- type variables.
:- pragma foreign_type("Java", variables,
    "java.util.List<dev.cinnabar.library.internal.trailed.Variable>").

:- pragma foreign_proc("Java",
    unbound(Var::out),
    [will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "Var = new Variable(null);").

:- pragma foreign_proc("Java",
    holding(Term::ia) = (Var::out),
    [promise_pure, will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "Var = new Variable(TypeInfo_for_T, Term);").

:- pragma foreign_proc("Java",
    is_bound(Var::in),
    [promise_semipure, will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "SUCCESS_INDICATOR = Var.isBound();").

unbound_in(Var) = to_list(Vars, 0) :- semipure occurrences(Var, Vars).

:- semipure pred occurrences(variable::in, variables::out) is det.
:- pragma foreign_proc("Java",
    occurrences(Var::in, Vars::out),
    [promise_semipure, will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "Vars = Occurrences.unboundIn(Var);").

would_change(A, B, to_equations(Vars, 0)) :- semipure trial(A, B, Vars).

:- func to_equations(variables, int) = list(equation).

to_equations(Vars, Index) =
    ( if element(Vars, Index, A), element(Vars, Index + 1, B) then
        [equation(A, B) | to_equations(Vars, Index + 2)]
    else
        []
    ).

    % It leaves the trail as it found it.
:- semipure pred trial(variable::in, variable::in, variables::out) is semidet.
:- pragma foreign_proc("Java",
    trial(A::in, B::in, Vars::out),
    [promise_semipure, may_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "Vars = Unifier.trial(A, B); SUCCESS_INDICATOR = Vars != null;").

:- func to_list(variables, int) = list(variable).

to_list(Vars, Index) = ( if element(Vars, Index, Var) then [Var | to_list(Vars, Index + 1)] else [] ).

:- pred element(variables::in, int::in, variable::out) is semidet.
:- pragma foreign_proc("Java",
    element(Vars::in, Index::in, Var::out),
    [promise_pure, will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
"
    SUCCESS_INDICATOR = Index < Vars.size();
    Var = SUCCESS_INDICATOR ? Vars.get((int) Index) : null;
").

watch(Watcher, Vars, Goal) :- impure await(Watcher, Goal), impure add_to_all(Vars, Watcher).

:- impure pred add_to_all(list(variable)::in, watcher::in) is det.

add_to_all([], _).
add_to_all([Var | Vars], Watcher) :- impure add(Var, Watcher), impure add_to_all(Vars, Watcher).

:- pragma foreign_proc("Java",
    new_watcher(Made::out),
    [will_not_call_mercury, will_not_modify_trail, thread_safe, int_as_long],
    "Made = new Watcher();").

:- impure pred await(watcher::in, (impure (pred))::in((pred) is semidet)) is det.
:- pragma foreign_proc("Java",
    await(Held::in, Goal::in((pred) is semidet)),
    [will_not_call_mercury, may_modify_trail, thread_safe, int_as_long],
    "Held.await(Goal);").

:- impure pred add(variable::in, watcher::in) is det.
:- pragma foreign_proc("Java",
    add(Var::in, Added::in),
    [will_not_call_mercury, may_modify_trail, thread_safe, int_as_long],
    "Var.watch(Added);").
