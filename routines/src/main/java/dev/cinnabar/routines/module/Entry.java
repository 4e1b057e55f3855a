package dev.cinnabar.routines.module;

import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.routines.form.RoutineId;
import java.util.List;

/**
 * An exported mode, which the Java API may offer. {@code parameterNames} are those of its clauses,
 * and {@code description} is the mode in the user's terms.
 */
public record Entry(
    Signature signature, RoutineId routine, List<String> parameterNames, String description) {}
