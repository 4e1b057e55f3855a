package dev.cinnabar.routines.form;

import org.jspecify.annotations.Nullable;

/**
 * Where a call or a term was written. Line 0 is the declaration of the procedure, and line 1 is the
 * first on which its clauses have either. So no edit outside those clauses changes a routine, even
 * one between the declaration and the clauses. A lambda counts as part of the procedure around it.
 * If the procedure was inlined, {@code caller} is where it was called.
 *
 * <p>A call has no position if the compiler made it up, as when it moved part of a procedure into
 * another routine: the steps there say where they are.
 */
public record Position(RoutineId procedure, int line, @Nullable Position caller) {
  /** The same place, in a procedure that has been inlined at another. */
  public Position inlinedAt(Position call) {
    return new Position(procedure, line, caller == null ? call : caller.inlinedAt(call));
  }
}
