package dev.cinnabar.frontend.clause;

import dev.cinnabar.frontend.declaration.NativeBody;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import java.util.List;
import java.util.Map;

/** A predicate with its clauses, and with the native bodies of some of its modes. */
public record ClausePredicate(
    PredicateDeclaration declaration,
    List<Clause> clauses,
    Map<Integer, NativeBody> nativeBodies) {}
