package dev.cinnabar.analysis.insts;

import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.mode.Uniqueness;
import java.util.function.UnaryOperator;

/** An argument's inst before and after a call. */
public record ArgumentMode(InstTree before, InstTree after) {
  static final ArgumentMode IN = new ArgumentMode(InstTree.GROUND, InstTree.GROUND);
  static final ArgumentMode OUT = new ArgumentMode(InstTree.FREE, InstTree.GROUND);

  public Flow flow() {
    if (!before.isFree()) {
      return Flow.IN;
    }
    return after.isFree() ? Flow.UNUSED : Flow.OUT;
  }

  /** Whether nothing may use the argument after the call. */
  public boolean clobbers() {
    return after.isClobbered();
  }

  /** Whether the call may destroy the argument in a way that backtracking does not undo. */
  public boolean consumes() {
    return before.hasPart(Uniqueness.UNIQUE) && !after.hasPart(Uniqueness.UNIQUE);
  }

  ArgumentMode map(UnaryOperator<InstTree> rewrite) {
    return new ArgumentMode(rewrite.apply(before), rewrite.apply(after));
  }
}
