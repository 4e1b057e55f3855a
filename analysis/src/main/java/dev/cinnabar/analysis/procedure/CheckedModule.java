package dev.cinnabar.analysis.procedure;

import dev.cinnabar.frontend.declaration.ModuleDeclarations;
import dev.cinnabar.frontend.declaration.ModuleStorage;
import java.util.List;

/** A module that has passed every static check. */
public record CheckedModule(
    ModuleDeclarations declarations, ModuleStorage storage, List<Procedure> procedures) {}
