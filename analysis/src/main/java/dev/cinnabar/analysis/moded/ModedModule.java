package dev.cinnabar.analysis.moded;

import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.ModuleStorage;
import java.util.List;

/** The procedures of a module that have no mode error. The declarations hold inferred modes too. */
public record ModedModule(
    ModuleDeclarations declarations, ModuleStorage storage, List<ModedProcedure> procedures) {}
