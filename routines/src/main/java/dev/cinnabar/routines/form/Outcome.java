package dev.cinnabar.routines.form;

import dev.cinnabar.frontend.mode.Determinism;

/** The ways in which a step can end. It is determinism once committed choice has been checked. */
public record Outcome(boolean canFail, boolean canSucceed, boolean backtracks) {
  public static final Outcome DET = new Outcome(false, true, false);
  public static final Outcome SEMIDET = new Outcome(true, true, false);
  public static final Outcome NONDET = new Outcome(true, true, true);
  public static final Outcome FAILURE = new Outcome(true, false, false);
  public static final Outcome ERRONEOUS = new Outcome(false, false, false);

  public static Outcome of(Determinism determinism) {
    return new Outcome(determinism.canFail(), determinism.canSucceed(), determinism.backtracks());
  }

  /** The outcome of a step with this one, followed by another. */
  public Outcome then(Outcome next) {
    return canSucceed
        ? new Outcome(canFail || next.canFail, next.canSucceed, backtracks || next.backtracks)
        : this;
  }

  /** The outcome of running one of two steps. */
  public Outcome either(Outcome other) {
    return new Outcome(
        canFail || other.canFail, canSucceed || other.canSucceed, backtracks || other.backtracks);
  }

  public Outcome withFailure(boolean possible) {
    return new Outcome(possible, canSucceed, backtracks);
  }

  public Outcome committed() {
    return new Outcome(canFail, canSucceed, false);
  }

  @Override
  public String toString() {
    if (!canSucceed) {
      return canFail ? "failure" : "erroneous";
    } else if (backtracks) {
      return canFail ? "nondet" : "multi";
    }
    return canFail ? "semidet" : "det";
  }
}
