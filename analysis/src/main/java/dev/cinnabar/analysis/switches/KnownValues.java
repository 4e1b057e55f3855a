package dev.cinnabar.analysis.switches;

import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.typed.Functor;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.mode.Flow;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What the goals on the way to one point say of the values there. A value is named by the first
 * variable that held it, so what is learnt through one alias, or through one reading of a field, is
 * known through all. That variable may be out of scope, and must not be put in a goal.
 */
final class KnownValues {
  record Field(Variable owner, Functor functor, int index) {}

  private final Map<Variable, Variable> values = new HashMap<>();
  private final Map<Variable, Variable> originals = new HashMap<>();
  private final Map<Field, Variable> fields = new HashMap<>();
  private final Map<Variable, Field> places = new HashMap<>();
  private final Map<Variable, Set<Functor>> functors = new HashMap<>();
  private final Deque<Runnable> trail = new ArrayDeque<>();

  Variable valueOf(Variable variable) {
    return values.getOrDefault(variable, variable);
  }

  /** Whether one variable was assigned from the other, or both from a third. */
  boolean areCopies(Variable left, Variable right) {
    return originals.getOrDefault(left, left).equals(originals.getOrDefault(right, right));
  }

  /** The functors that a variable can still have, if any has been ruled out. */
  Optional<Set<Functor>> functorsOf(Variable variable) {
    return Optional.ofNullable(functors.get(valueOf(variable)));
  }

  /** The field that a value was read from. */
  Optional<Field> placeOf(Variable value) {
    return Optional.ofNullable(places.get(value));
  }

  boolean rulesOut(Goal.Deconstruct match) {
    return functorsOf(match.variable()).filter(each -> !each.contains(match.functor())).isPresent();
  }

  void learn(Goal.Assign assign) {
    put(values, assign.to(), valueOf(assign.from()));
    put(originals, assign.to(), originals.getOrDefault(assign.from(), assign.from()));
  }

  void learn(Variable variable, Collection<Functor> possible) {
    put(functors, valueOf(variable), new LinkedHashSet<>(possible));
  }

  /** Notes that a match has succeeded. */
  void learn(Goal.Deconstruct match) {
    learn(match.variable(), List.of(match.functor()));
    for (int index = 0; index < match.arguments().size(); index++) {
      if (match.flows().get(index) == Flow.OUT) {
        Field field = new Field(valueOf(match.variable()), match.functor(), index);
        Variable argument = match.arguments().get(index);
        Variable earlier = fields.get(field);
        if (earlier == null) {
          put(fields, field, argument);
          put(places, argument, field);
        } else {
          put(values, argument, earlier);
        }
      }
    }
  }

  /** Follows a branch, and forgets what was learnt in it. */
  <T> T within(Supplier<T> branch) {
    int mark = trail.size();
    T result = branch.get();
    while (trail.size() > mark) {
      trail.pop().run();
    }
    return result;
  }

  private <K, V> void put(Map<K, V> table, K key, V value) {
    V before = table.put(key, value);
    trail.push(before == null ? () -> table.remove(key) : () -> table.put(key, before));
  }
}
