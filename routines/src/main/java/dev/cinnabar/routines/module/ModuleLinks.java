package dev.cinnabar.routines.module;

import dev.cinnabar.frontend.symbol.ModuleName;
import java.util.List;

/**
 * What a module's code checks before it runs. Facts are hashes: {@code guarantees} hold of this
 * module, and each dependency lists those of another that this one relies on. {@code library} names
 * the build of the standard library.
 */
public record ModuleLinks(String library, List<Long> guarantees, List<Dependency> dependencies) {
  /** Only this many of a hash's low bits count. */
  public static final int FACT_BITS = 48;

  /** When another module is initialised, if this one's start is what does it. */
  public enum Start {
    BEFORE,
    AFTER,
    NEVER
  }

  /** {@code isInJar} says that it was compiled apart from the module that needs it. */
  public record Dependency(ModuleName module, Start start, boolean isInJar, List<Long> facts) {}
}
