package dev.cinnabar.routines.form;

import org.jspecify.annotations.Nullable;

/**
 * Where a step was written: so many lines below the start of a procedure, so that an edit above
 * that procedure changes no routine. If the procedure was inlined, {@code caller} is where it was
 * called.
 */
public record Position(RoutineId procedure, int line, @Nullable Position caller) {
  /** The same place, in a procedure that has been inlined at another. */
  public Position inlinedAt(Position call) {
    return new Position(procedure, line, caller == null ? call : caller.inlinedAt(call));
  }
}
