package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.declaration.Program;
import java.util.List;

/**
 * The declarations of everything that one compilation can see, and the modules that it compiles.
 */
public record ResolvedProgram(Program program, List<ResolvedModule> modules) {}
