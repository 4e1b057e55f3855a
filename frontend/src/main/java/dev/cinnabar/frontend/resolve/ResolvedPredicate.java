package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.NativeBody;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import java.util.List;
import java.util.Map;

/**
 * A predicate with its clauses, and with the native bodies of some of its modes. The {@code
 * implied} clauses are still to be written.
 */
public record ResolvedPredicate(
    PredicateDeclaration declaration,
    List<ResolvedClause> clauses,
    List<ImpliedClause> implied,
    Map<Integer, NativeBody> nativeBodies) {}
