package dev.cinnabar.frontend.clause;

import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.ModuleStorage;
import dev.cinnabar.frontend.scope.Scope;
import java.util.List;

/** A module with the predicates whose clauses are all well formed, and with its promises. */
public record ClauseModule(
    ModuleDeclarations declarations,
    ModuleStorage storage,
    List<ClausePredicate> predicates,
    List<ClausePredicate> promises,
    Scope scope) {}
