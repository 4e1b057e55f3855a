package dev.cinnabar.analysis.modes;

import dev.cinnabar.analysis.typed.TypedGoal;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.mode.ScopeKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the nonlocals of every goal, by the manual's "Implicit quantification": occurrences in
 * different branches, or in different lambdas, do not make a variable nonlocal.
 */
final class Quantification {
  /**
   * A goal with those of its variables that occur anywhere else in the clause, which keeps the sets
   * small. The {@code direct} ones have an occurrence in it that is not within a lambda.
   */
  private record Occurrences(
      TypedGoal goal,
      List<Variable> own,
      Set<Variable> all,
      Set<Variable> direct,
      List<Occurrences> parts) {}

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
    Occurrences whole = quantification.gather(goal);
    return quantify(whole, whole.all, Set.of());
  }

  private void number(TypedGoal goal) {
    Integer here = position++;
    for (Variable variable : ownVariables(goal)) {
      first.putIfAbsent(variable, here);
      last.put(variable, here);
    }
    goal.children().forEach(this::number);
  }

  private Occurrences gather(TypedGoal goal) {
    int start = position++;
    List<Variable> own = ownVariables(goal);
    Set<Variable> all = new LinkedHashSet<>(own);
    Set<Variable> direct = new HashSet<>(own);
    List<Occurrences> parts = new ArrayList<>();
    for (TypedGoal child : goal.children()) {
      Occurrences part = gather(child);
      parts.add(part);
      all.addAll(part.all);
      if (!isSelfContained(goal)) {
        direct.addAll(part.direct);
      }
    }
    all.removeIf(variable -> occursOnlySince(start, variable));
    direct.retainAll(all);
    return new Occurrences(goal, own, all, direct, parts);
  }

  /** A trace goal binds nothing outside, so it keeps its variables to itself as a lambda does. */
  private static boolean isSelfContained(TypedGoal goal) {
    return goal instanceof TypedGoal.Lambda
        || (goal instanceof TypedGoal.Scope scope && scope.kind() instanceof ScopeKind.Trace);
  }

  private boolean occursOnlySince(int start, Variable variable) {
    return !outer.contains(variable)
        && first.getOrDefault(variable, start) >= start
        && last.getOrDefault(variable, start) < position;
  }

  /**
   * {@code explicit} are variables of a {@code some} around the goal: they stay outside a negation.
   */
  private static Quantified quantify(
      Occurrences node, Set<Variable> nonlocals, Set<Variable> explicit) {
    if (node.parts.isEmpty()) {
      return new Quantified(
          node.goal, nonlocals, node.goal.accept(Impurity.TEST, List.of()), List.of());
    }
    int sequential = node.goal.sequentialChildren();
    Set<Variable> linking = linking(node.parts.subList(0, sequential));
    boolean isSome =
        node.goal instanceof TypedGoal.Scope scope && scope.kind() instanceof ScopeKind.Exists;
    Set<Variable> held = new HashSet<>(isSome ? List.of() : node.own);
    held.addAll(nonlocals);
    Set<Variable> explicitInside = isSelfContained(node.goal) ? Set.of() : explicit;
    if (isSome) {
      explicitInside =
          Stream.concat(explicit.stream(), node.own.stream()).collect(Collectors.toSet());
    }
    List<Quantified> parts = new ArrayList<>();
    for (Occurrences part : node.parts) {
      boolean linked = parts.size() < sequential;
      Set<Variable> outside = part.goal instanceof TypedGoal.Not ? explicitInside : Set.of();
      Set<Variable> inner = new LinkedHashSet<>(part.all);
      inner.removeIf(
          each ->
              !(held.contains(each)
                  || outside.contains(each)
                  || (linked && linking.contains(each))));
      parts.add(quantify(part, inner, explicitInside));
    }
    return new Quantified(node.goal, nonlocals, node.goal.accept(Impurity.TEST, parts), parts);
  }

  /** The variables that several conjuncts have, unless all of them have it only within lambdas. */
  private static Set<Variable> linking(List<Occurrences> conjuncts) {
    Set<Variable> seen = new HashSet<>();
    Set<Variable> repeated = new HashSet<>();
    Set<Variable> direct = new HashSet<>();
    for (Occurrences conjunct : conjuncts) {
      conjunct.all.stream().filter(variable -> !seen.add(variable)).forEach(repeated::add);
      direct.addAll(conjunct.direct);
    }
    repeated.retainAll(direct);
    return repeated;
  }

  private List<Variable> ownVariables(TypedGoal goal) {
    List<Variable> variables = goal.accept(OwnVariables.FINDER);
    variables.addAll(openedTypes.openedBy(goal));
    variables.addAll(openedTypes.neededBy(goal));
    return variables;
  }
}
