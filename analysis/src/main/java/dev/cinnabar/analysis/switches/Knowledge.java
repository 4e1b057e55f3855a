package dev.cinnabar.analysis.switches;

import dev.cinnabar.analysis.typed.Functor;
import dev.cinnabar.analysis.typed.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** What the goals on the way to one point say of the variables there. */
final class Knowledge {
  /** A value has one of some functors. If only one, {@code fields} hold some of its arguments. */
  record Fact(Set<Functor> functors, Map<Integer, Variable> fields) {}

  private final Map<Variable, Variable> originals = new HashMap<>();
  private final Map<Variable, Fact> facts = new HashMap<>();
  private final Deque<Runnable> trail = new ArrayDeque<>();

  /** The first variable to have held a value that was then assigned from one to the next. */
  Variable original(Variable variable) {
    return originals.getOrDefault(variable, variable);
  }

  Optional<Fact> about(Variable variable) {
    return Optional.ofNullable(facts.get(original(variable)));
  }

  void alias(Variable copy, Variable of) {
    put(originals, copy, original(of));
  }

  void learn(Variable variable, Fact fact) {
    put(facts, original(variable), fact);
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

  private <V> void put(Map<Variable, V> table, Variable key, V value) {
    V before = table.put(key, value);
    trail.push(before == null ? () -> table.remove(key) : () -> table.put(key, before));
  }
}
