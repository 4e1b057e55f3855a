package dev.cinnabar.analysis.procedure;

import dev.cinnabar.frontend.symbol.PredicateId;

/** One mode of a predicate, counted from 0 in the order of declaration. */
public record ProcedureId(PredicateId predicate, int mode) {}
