package dev.cinnabar.routines.module;

import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;

/**
 * Where a procedure stands in its file. {@code firstLine} is line 1 of its positions, or 0 if its
 * clauses have no call or term.
 */
public record ProcedurePlace(RoutineId id, Routine.Origin origin, int firstLine) {}
