package dev.cinnabar.routines.form;

import dev.cinnabar.frontend.symbol.ModuleName;

/**
 * The name of a routine. The variant tells it from others of its name in its module, and holds only
 * digits, lower-case ASCII letters and underscores.
 */
public record RoutineId(ModuleName module, String name, String variant) {
  /** The name of a routine that the compiler makes from this one. */
  public RoutineId derived(String suffix) {
    return new RoutineId(module, name, variant.isEmpty() ? suffix : variant + "_" + suffix);
  }

  @Override
  public String toString() {
    return module + "." + name + (variant.isEmpty() ? "" : "#" + variant);
  }
}
