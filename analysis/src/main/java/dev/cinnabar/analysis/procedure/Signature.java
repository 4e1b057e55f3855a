package dev.cinnabar.analysis.procedure;

import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.mode.Determinism;
import java.util.List;

/** All that a caller needs to know of a procedure. */
public record Signature(
    ProcedureId id, PredicateDeclaration declaration, List<Flow> flows, Determinism determinism) {}
