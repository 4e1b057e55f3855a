package dev.cinnabar.library.internal.trailed;

import dev.cinnabar.runtime.Trail;
import dev.cinnabar.runtime.internal.SoftwareError;
import org.jspecify.annotations.Nullable;

/** Stands for a delayed goal, and reports floundering if a solution is accepted before it ran. */
public final class Obligation extends Trail.Cell implements Trail.Action {
  private final String origin;
  private boolean isMet;

  private Obligation(String origin) {
    this.origin = origin;
  }

  public static Obligation incur(String origin) {
    Obligation obligation = new Obligation(origin);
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
    if (!isMet && (reason == Trail.Reason.COMMIT || reason == Trail.Reason.SOLVE)) {
      throw new SoftwareError(
          "floundering: a solution was accepted while a goal of " + origin + " was still delayed");
    }
  }
}
