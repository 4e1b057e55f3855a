package dev.cinnabar.runtime.internal.tabling;

import dev.cinnabar.runtime.internal.TypedValue;

/** A value of a solver type that a table knows how to keep. */
public interface LogicVariable {
  boolean isBound();

  TypedValue binding();

  /** Copies a ground term that holds such variables, so that it stays so whatever is undone. */
  Object snapshotOf(TypedValue term);
}
