package dev.cinnabar.library.internal.trailed;

import dev.cinnabar.runtime.Trail;
import dev.cinnabar.runtime.internal.Closure;
import dev.cinnabar.runtime.internal.SoftwareError;
import org.jspecify.annotations.Nullable;

/** Stands for a delayed goal, and reports floundering if a solution is accepted before it ran. */
public final class Obligation extends Trail.Cell implements Trail.Action {
  private final String origin;

  /** Succeeds if the goal has nothing left to do, though it has not been woken to find that out. */
  private final Closure isIdle;

  private boolean isMet;

  private Obligation(String origin, Closure isIdle) {
    this.origin = origin;
    this.isIdle = isIdle;
  }

  public static Obligation incur(String origin, Closure isIdle) {
    Obligation obligation = new Obligation(origin, isIdle);
    Trail.current().addAction(obligation);
    return obligation;
  }

  public void meet() {
    Trail.current().saveOnce(this, null, 0);
    isMet = true;
  }

  @Override
  public void restore(@Nullable Object nothing, long unused) {
    isMet = false;
  }

  @Override
  public void untrail(Trail.Reason reason) {
    if (isMet || (reason != Trail.Reason.COMMIT && reason != Trail.Reason.SOLVE)) {
      return;
    } else if (isIdle.call() == null) {
      throw new SoftwareError(
          "floundering: a solution was accepted while a goal of " + origin + " was still delayed");
    }
    meet();
  }
}
