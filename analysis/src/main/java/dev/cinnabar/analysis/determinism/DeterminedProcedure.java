package dev.cinnabar.analysis.determinism;

import dev.cinnabar.analysis.moded.ModedProcedure;
import dev.cinnabar.frontend.mode.Determinism;

/** A procedure with its declared or inferred determinism. {@code body} replaces the moded one. */
public record DeterminedProcedure(ModedProcedure moded, Determinism determinism, Determined body) {}
