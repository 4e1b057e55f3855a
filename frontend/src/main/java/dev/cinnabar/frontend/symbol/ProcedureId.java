package dev.cinnabar.frontend.symbol;

/** One mode of a predicate, counted from 0 in the order of declaration. */
public record ProcedureId(PredicateId predicate, int mode) {}
