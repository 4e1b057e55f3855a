package dev.cinnabar.it.oracle.syntax;

import java.util.List;

/** A predicate or a function. Unless it has a minimal model, no call repeats an ancestor. */
public record Definition(
    Signature signature, List<Term.Variable> inputs, List<Term.Variable> outputs, Goal body) {}
