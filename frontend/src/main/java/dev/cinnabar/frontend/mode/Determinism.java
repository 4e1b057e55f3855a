package dev.cinnabar.frontend.mode;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Whether a goal can fail, and how many solutions it can have. */
public enum Determinism {
  DET(false, Solutions.ONE),
  SEMIDET(true, Solutions.ONE),
  MULTI(false, Solutions.MANY),
  NONDET(true, Solutions.MANY),
  CC_MULTI(false, Solutions.FIRST_OF_MANY),
  CC_NONDET(true, Solutions.FIRST_OF_MANY),
  ERRONEOUS(false, Solutions.NONE),
  FAILURE(true, Solutions.NONE);

  /** The most solutions that a goal can have, in increasing order. */
  public enum Solutions {
    NONE,
    ONE,
    FIRST_OF_MANY,
    MANY;

    public Solutions max(Solutions other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  private final boolean canFail;
  private final Solutions solutions;

  Determinism(boolean canFail, Solutions solutions) {
    this.canFail = canFail;
    this.solutions = solutions;
  }

  public static Determinism of(boolean canFail, Solutions solutions) {
    return switch (solutions) {
      case NONE -> canFail ? FAILURE : ERRONEOUS;
      case ONE -> canFail ? SEMIDET : DET;
      case FIRST_OF_MANY -> canFail ? CC_NONDET : CC_MULTI;
      case MANY -> canFail ? NONDET : MULTI;
    };
  }

  public static Optional<Determinism> named(String name) {
    String canonical = name.equals("multidet") ? "multi" : name;
    return Arrays.stream(values()).filter(each -> each.toString().equals(canonical)).findFirst();
  }

  public boolean canFail() {
    return canFail;
  }

  public Solutions solutions() {
    return solutions;
  }

  public boolean canSucceed() {
    return solutions != Solutions.NONE;
  }

  /** Whether execution can come back into the goal for another solution. */
  public boolean backtracks() {
    return solutions == Solutions.MANY;
  }

  /** The determinism of this goal followed by another. */
  public Determinism then(Determinism next) {
    if (!canSucceed()) {
      return this;
    }
    return of(
        canFail || next.canFail,
        next.canSucceed() ? solutions.max(next.solutions) : Solutions.NONE);
  }

  /** The determinism of running exactly one of this goal and another, as a switch does. */
  public Determinism either(Determinism other) {
    return of(canFail || other.canFail, solutions.max(other.solutions));
  }

  /** The determinism of this goal's negation. */
  public Determinism negated() {
    return of(canSucceed(), canFail ? Solutions.ONE : Solutions.NONE);
  }

  /** The determinism of an if-then-else that has this goal for its condition. */
  public Determinism guarding(Determinism then, Determinism otherwise) {
    Determinism taken = of(false, solutions).then(then);
    return canFail ? taken.either(otherwise) : taken;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
