package dev.cinnabar.analysis.determinism;

import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.ModuleStorage;
import java.util.List;

/** The procedures of a module that have no determinism error. */
public record DeterminedModule(
    ModuleDeclarations declarations, ModuleStorage storage, List<DeterminedProcedure> procedures) {}
