package dev.cinnabar.frontend.symbol;

/** The name of a type, inst, mode or class, or of a predicate or function. */
public record Symbol(ModuleName module, String name, int arity) {
  public String qualifiedName() {
    return module + "." + name;
  }

  @Override
  public String toString() {
    return qualifiedName() + "/" + arity;
  }
}
