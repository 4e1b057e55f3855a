package dev.cinnabar.routines.form;

import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.routines.library.LibraryPredicate;

/**
 * The name of a routine. The variant tells it from others of its name in its module, and holds only
 * digits, lower-case ASCII letters and underscores.
 */
public record RoutineId(ModuleName module, String name, String variant) {
  private static final String LAMBDA = "lambda";

  /** The first mode of something in the library, which is the first there to have its name. */
  public static RoutineId of(LibraryPredicate predicate) {
    return new RoutineId(predicate.id().module(), predicate.id().name(), "");
  }

  /** The name of a routine that the compiler makes from this one. */
  public RoutineId derived(String suffix) {
    return new RoutineId(module, name, variant.isEmpty() ? suffix : variant + "_" + suffix);
  }

  /** The name of the routine for a lambda, counted from 1, in this one. */
  public RoutineId lambda(int number) {
    return derived(LAMBDA + number);
  }

  public boolean isLambda() {
    return variant.contains(LAMBDA);
  }

  @Override
  public String toString() {
    return module + "." + name + (variant.isEmpty() ? "" : "#" + variant);
  }
}
