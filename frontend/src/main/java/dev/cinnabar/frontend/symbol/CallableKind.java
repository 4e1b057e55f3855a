package dev.cinnabar.frontend.symbol;

/** Predicate or function. Inside the compiler a function's result is its last argument. */
public enum CallableKind {
  PREDICATE,
  FUNCTION;

  /** The arity as users count it, which leaves out a function's result. */
  public int arity(int argumentCount) {
    return this == FUNCTION ? argumentCount - 1 : argumentCount;
  }

  public int argumentCount(int arity) {
    return this == FUNCTION ? arity + 1 : arity;
  }

  public String keyword() {
    return this == FUNCTION ? "func" : "pred";
  }

  @Override
  public String toString() {
    return this == FUNCTION ? "function" : "predicate";
  }
}
