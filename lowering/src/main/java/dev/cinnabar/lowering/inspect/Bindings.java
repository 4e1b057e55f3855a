package dev.cinnabar.lowering.inspect;

import dev.cinnabar.analysis.typed.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which variables are bound at one point of a procedure, with a way back to an earlier point. */
final class Bindings {
  /** On which of the paths to this point a variable is bound. */
  enum Paths {
    NONE,
    SOME,
    ALL
  }

  private final Map<Variable, Paths> bound = new HashMap<>();
  private final Deque<Variable> trail = new ArrayDeque<>();

  Paths of(Variable variable) {
    return bound.getOrDefault(variable, Paths.NONE);
  }

  void bind(Variable variable) {
    put(variable, Paths.ALL);
  }

  /** Runs a check, and then takes back what it bound, which is the result. */
  Map<Variable, Paths> apart(Runnable check) {
    int mark = trail.size();
    check.run();
    Map<Variable, Paths> added = new HashMap<>();
    while (trail.size() > mark) {
      added.put(trail.peek(), bound.remove(trail.pop()));
    }
    return added;
  }

  /** Goes on after some branches, given what each of those that can succeed has bound. */
  void join(List<Map<Variable, Paths>> branches) {
    Map<Variable, Integer> counts = new HashMap<>();
    for (Map<Variable, Paths> branch : branches) {
      branch.forEach(
          (variable, paths) -> counts.merge(variable, paths == Paths.ALL ? 1 : 0, Integer::sum));
    }
    counts.forEach(
        (variable, count) -> put(variable, count == branches.size() ? Paths.ALL : Paths.SOME));
  }

  private void put(Variable variable, Paths paths) {
    if (bound.put(variable, paths) == null) {
      trail.push(variable);
    }
  }
}
