package dev.cinnabar.frontend.symbol;

import org.jspecify.annotations.Nullable;

/** The name of a type, inst, mode or class, or of a predicate or function. */
public record Symbol(ModuleName module, String name, int arity) {
  public String qualifiedName() {
    return module + "." + name;
  }

  // Written out, because a record's own are slow until the optimising JIT has run, which in a build
  // it never does.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Symbol that
        && arity == that.arity
        && name.equals(that.name)
        && module.equals(that.module);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * module.hashCode() + name.hashCode()) + arity;
  }

  @Override
  public String toString() {
    return qualifiedName() + "/" + arity;
  }
}
