package dev.cinnabar.analysis.modes;

import dev.cinnabar.analysis.moded.Scopes;
import dev.cinnabar.analysis.typed.TypedGoal;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.symbol.Purity;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the nonlocals of every goal. Goals are numbered in order, so a variable is nonlocal to a
 * goal if its first or last occurrence lies outside the goal's range.
 */
final class Quantification {
  private final Set<Variable> outer;
  private final OpenedTypes openedTypes;
  private final Map<Variable, Integer> first = new HashMap<>();
  private final Map<Variable, Integer> last = new HashMap<>();
  private int position;

  private Quantification(Set<Variable> outer, OpenedTypes openedTypes) {
    this.outer = outer;
    this.openedTypes = openedTypes;
  }

  /** {@code outer} are the variables that also occur outside the whole goal. */
  static Quantified of(TypedGoal goal, Collection<Variable> outer, OpenedTypes openedTypes) {
    Quantification quantification = new Quantification(new HashSet<>(outer), openedTypes);
    quantification.number(goal);
    quantification.position = 0;
    return quantification.quantify(goal);
  }

  private void number(TypedGoal goal) {
    Integer here = position++;
    for (Variable variable : ownVariables(goal)) {
      first.putIfAbsent(variable, here);
      last.put(variable, here);
    }
    goal.children().forEach(this::number);
  }

  private Quantified quantify(TypedGoal goal) {
    int start = position++;
    List<Quantified> parts = new ArrayList<>();
    for (TypedGoal child : goal.children()) {
      parts.add(quantify(child));
    }
    Set<Variable> nonlocals = new LinkedHashSet<>(ownVariables(goal));
    parts.forEach(part -> nonlocals.addAll(part.nonlocals()));
    nonlocals.removeIf(variable -> occursOnlySince(start, variable));
    return new Quantified(goal, nonlocals, isImpure(goal, parts), parts);
  }

  private boolean occursOnlySince(int start, Variable variable) {
    return !outer.contains(variable)
        && first.getOrDefault(variable, start) >= start
        && last.getOrDefault(variable, start) < position;
  }

  private static boolean isImpure(TypedGoal goal, List<Quantified> parts) {
    if (goal instanceof TypedGoal.Call call) {
      return call.callee().purity() == Purity.IMPURE;
    } else if (goal instanceof TypedGoal.CallClosure call) {
      return Scopes.isImpure(call.closure());
    }
    boolean inside = parts.stream().anyMatch(Quantified::impure);
    return goal instanceof TypedGoal.Scope scope
        ? Scopes.isImpure(scope.kind(), inside)
        : inside && !(goal instanceof TypedGoal.Lambda);
  }

  private List<Variable> ownVariables(TypedGoal goal) {
    List<Variable> variables = new ArrayList<>();
    if (goal instanceof TypedGoal.Unify unify) {
      variables.add(unify.left());
      variables.add(unify.right());
    } else if (goal instanceof TypedGoal.UnifyFunctor unify) {
      variables.add(unify.variable());
      variables.addAll(unify.arguments());
    } else if (goal instanceof TypedGoal.UnifyGround unify) {
      variables.add(unify.variable());
    } else if (goal instanceof TypedGoal.Call call) {
      variables.addAll(call.arguments());
    } else if (goal instanceof TypedGoal.CallClosure call) {
      variables.add(call.closure());
      variables.addAll(call.arguments());
    } else if (goal instanceof TypedGoal.Curry curry) {
      variables.add(curry.variable());
      variables.addAll(curry.arguments());
    } else if (goal instanceof TypedGoal.Lambda lambda) {
      variables.add(lambda.variable());
      variables.addAll(lambda.parameters());
    } else if (goal instanceof TypedGoal.Coerce coerce) {
      variables.add(coerce.from());
      variables.add(coerce.to());
    } else if (goal instanceof TypedGoal.Scope scope) {
      variables.addAll(scope.variables());
    } else if (goal instanceof TypedGoal.Try attempt) {
      variables.add(attempt.thrown());
    }
    variables.addAll(openedTypes.openedBy(goal));
    variables.addAll(openedTypes.neededBy(goal));
    return variables;
  }
}
