package dev.cinnabar.analysis.lowered;

import dev.cinnabar.analysis.procedure.Signature;
import java.util.List;

/**
 * An exported mode, which the Java API may offer. {@code parameterNames} are those of its clauses,
 * and {@code description} is the mode in the user's terms.
 */
public record Entry(
    Signature signature, RoutineId routine, List<String> parameterNames, String description) {}
