package dev.cinnabar.analysis.typed;

import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.ModuleStorage;
import java.util.List;

/** The predicates of a module that have no type error. Inferred ones are among them. */
public record TypedModule(
    ModuleDeclarations declarations, ModuleStorage storage, List<TypedPredicate> predicates) {}
