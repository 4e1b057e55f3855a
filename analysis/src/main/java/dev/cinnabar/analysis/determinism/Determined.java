package dev.cinnabar.analysis.determinism;

import dev.cinnabar.analysis.moded.ModedGoal;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.mode.Determinism;
import java.util.List;
import java.util.Set;

/**
 * A goal with the determinism that it has in its context, and likewise its parts. That can be
 * tighter than the parts suggest, where solutions are pruned. {@code inputs} are as in {@link
 * Dataflow}.
 */
public record Determined(
    ModedGoal goal, Set<Variable> inputs, Determinism determinism, List<Determined> parts) {
  /** A walk that handles every kind of goal, so that it stops compiling when one is added. */
  public interface Visitor<R> extends ModedGoal.NodeVisitor<Determined, R> {}

  public <R> R accept(Visitor<R> visitor) {
    return goal.accept(visitor, this);
  }

  public Determined part(int index) {
    return parts.get(index);
  }

  Determined with(Determinism other) {
    return other == determinism ? this : new Determined(goal, inputs, other, parts);
  }
}
