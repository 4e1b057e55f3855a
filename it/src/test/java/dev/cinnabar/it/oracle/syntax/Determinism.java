package dev.cinnabar.it.oracle.syntax;

/** The most that a goal may do. Each allows all that those before it do. */
public enum Determinism {
  DET,
  SEMIDET,
  NONDET;

  public boolean allows(Determinism other) {
    return compareTo(other) >= 0;
  }
}
