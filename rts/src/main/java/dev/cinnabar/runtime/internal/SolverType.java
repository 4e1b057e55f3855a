package dev.cinnabar.runtime.internal;

/** A solver type. Backtracking can change its values, even those that have become ground. */
public abstract class SolverType extends ForeignType {
  protected SolverType(String module, String name, int arity) {
    super(module, name, arity);
  }

  @Override
  public final boolean isNoncanonical() {
    return true;
  }
}
