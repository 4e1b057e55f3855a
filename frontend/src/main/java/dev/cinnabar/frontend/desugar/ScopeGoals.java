package dev.cinnabar.frontend.desugar;

import dev.cinnabar.frontend.clause.ClauseGoal;
import dev.cinnabar.frontend.clause.Expression;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.ScopeKind;
import dev.cinnabar.frontend.scope.Syntax;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Translates the goals that promise or require something of the goal inside them. */
final class ScopeGoals {
  private static final Set<String> WARNINGS =
      Set.of(
          "singleton_vars",
          "suspected_occurs_check_failure",
          "suspicious_recursion",
          "no_solution_disjunct",
          "unknown_format_calls",
          "repeated_singleton_vars");

  private final Diagnostics diagnostics;
  private final Locals locals;
  private final StateVariables states;
  private final GoalTranslator goals;

  ScopeGoals(Diagnostics diagnostics, Locals locals, StateVariables states, GoalTranslator goals) {
    this.diagnostics = diagnostics;
    this.locals = locals;
    this.states = states;
    this.goals = goals;
  }

  /** Empty if the term is no such goal. */
  Optional<ClauseGoal> translate(Term term, boolean isDcg) {
    if (term.is("disable_warning", 2) || term.is("disable_warnings", 2)) {
      return Optional.of(disablingWarnings(term, isDcg));
    }
    return kindOf(Terms.nameOf(term), Terms.argumentsOf(term).size())
        .map(kind -> scope(kind, term, isDcg));
  }

  private static Optional<ScopeKind> kindOf(String name, int arity) {
    return switch (name + "/" + arity) {
      case "promise_pure/1" -> Optional.of(new ScopeKind.PromisePurity(Purity.PURE));
      case "promise_semipure/1" -> Optional.of(new ScopeKind.PromisePurity(Purity.SEMIPURE));
      case "promise_impure/1" -> Optional.of(new ScopeKind.PromisePurity(Purity.IMPURE));
      case "promise_equivalent_solutions/2" -> Optional.of(new ScopeKind.EquivalentSolutions());
      case "promise_equivalent_solution_sets/2" ->
          Optional.of(new ScopeKind.EquivalentSolutionSets());
      case "arbitrary/2" -> Optional.of(new ScopeKind.Arbitrary());
      case "require_complete_switch/2" -> Optional.of(new ScopeKind.RequireCompleteSwitch());
      default ->
          arity == 1
              ? determinismAfter("require_", name).map(ScopeKind.RequireDeterminism::new)
              : determinismAfter("require_switch_arms_", name)
                  .filter(each -> arity == 2)
                  .map(ScopeKind.RequireSwitchArms::new);
    };
  }

  private static Optional<Determinism> determinismAfter(String prefix, String name) {
    return name.startsWith(prefix)
        ? Determinism.named(name.substring(prefix.length()))
        : Optional.empty();
  }

  private ClauseGoal scope(ScopeKind kind, Term term, boolean isDcg) {
    List<Term> parts = Terms.argumentsOf(term);
    List<Term> listed = parts.size() == 2 ? Syntax.list("variables", parts.get(0)) : List.of();
    boolean isOfSwitch =
        kind instanceof ScopeKind.RequireCompleteSwitch
            || kind instanceof ScopeKind.RequireSwitchArms;
    if (isOfSwitch && (listed.size() != 1 || isResult(listed.get(0)))) {
      throw Syntax.expected("a list of the one variable that is switched on", parts.get(0));
    }
    List<Expression.Variable> variables = new ArrayList<>();
    for (Term each : listed) {
      if (each instanceof Term.Variable variable) {
        variables.add(locals.use(variable));
      } else if (!StateVariables.isReference(each)) {
        throw Syntax.expected("a variable", each);
      } else if (!each.is("!:", 1)) {
        variables.add(states.current(StateVariables.nameIn(each), each.span()));
      }
    }
    ClauseGoal goal = goals.translate(parts.get(parts.size() - 1), isDcg);
    listed.stream()
        .filter(ScopeGoals::isResult)
        .forEach(each -> variables.add(states.current(StateVariables.nameIn(each), each.span())));
    return new ClauseGoal.Scoped(kind, variables, goal, term.span());
  }

  /** Whether a listed term means the version of a state variable at the end of the scope. */
  private static boolean isResult(Term term) {
    return StateVariables.isReference(term) && !term.is("!.", 1);
  }

  private ClauseGoal disablingWarnings(Term term, boolean isDcg) {
    List<Term> names = Syntax.list("warnings", term.argument(0));
    if (names.isEmpty()) {
      throw Syntax.expected("at least one warning", term.argument(0));
    }
    for (Term name : names) {
      if (!WARNINGS.contains(Terms.nameOf(name))) {
        diagnostics.report(
            ClauseError.UNKNOWN_WARNING.warningAt(name.span(), Syntax.excerpt(name)));
      }
    }
    Supplier<ClauseGoal> goal = () -> goals.translate(term.argument(1), isDcg);
    return names.stream().anyMatch(name -> name.is("singleton_vars", 0))
        ? locals.withoutSingletonWarnings(goal)
        : goal.get();
  }
}
