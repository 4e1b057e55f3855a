package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.routines.form.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one version of a routine does at each step that builds a cell or calls, in the order of the
 * text.
 */
record Plan(List<Overwrite> overwrites, List<Call> calls, List<Miss> misses) {
  static final Plan EMPTY = new Plan(List.of(), List.of(), List.of());

  /** {@code update} takes the place of {@code build}. */
  record Overwrite(Step.Apply build, Step.Apply update) {
    /** Equal steps can stand in different branches. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
      return other instanceof Overwrite that && build == that.build && update.equals(that.update);
    }

    @Override
    public int hashCode() {
      return update.hashCode();
    }
  }

  /** {@code arguments} are what the caller could give up, after any {@link Thawing}. */
  record Call(Step.Apply step, Version callee, List<Parts> arguments, boolean thaws) {}

  /** A step that makes a changed copy of a cell. */
  record Miss(Step.Apply step, Cause cause) {}
}
