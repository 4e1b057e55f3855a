package dev.cinnabar.analysis.modes;

import dev.cinnabar.analysis.typed.TypedGoal;
import dev.cinnabar.analysis.typed.Variable;
import java.util.List;
import java.util.Set;

/**
 * A goal with its nonlocals: the variables that occur both in it and outside it. An existential
 * type counts as a variable, which the goal that opens it binds.
 */
record Quantified(TypedGoal goal, Set<Variable> nonlocals, boolean impure, List<Quantified> parts) {
  Quantified part(int index) {
    return parts.get(index);
  }
}
