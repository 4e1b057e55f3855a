package dev.cinnabar.analysis.determinism;

import dev.cinnabar.analysis.moded.ModedGoal;
import dev.cinnabar.analysis.typed.Variable;
import java.util.List;
import java.util.Set;

/**
 * A goal with what it takes from the goals before it, and what it gives to those after it. A
 * variable that it binds and nothing uses later is no output. A goal {@code constrains} if an input
 * is {@code any}, for what it does to that can be seen through any alias.
 */
public record Dataflow(
    ModedGoal goal,
    Set<Variable> inputs,
    Set<Variable> outputs,
    boolean impure,
    boolean constrains,
    List<Dataflow> parts) {
  Dataflow part(int index) {
    return parts.get(index);
  }
}
