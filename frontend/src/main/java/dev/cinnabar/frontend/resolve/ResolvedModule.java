package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.ModuleStorage;
import dev.cinnabar.frontend.scope.Scope;
import java.util.List;

/**
 * A module with the predicates whose definitions have no mistake so far. A promise is a predicate
 * without arguments that is checked for types and never run.
 */
public record ResolvedModule(
    ModuleDeclarations declarations,
    ModuleStorage storage,
    List<ResolvedPredicate> predicates,
    List<ResolvedPredicate> promises,
    Scope scope) {}
