package dev.cinnabar.library.internal.trailed;

import dev.cinnabar.runtime.Trail;
import dev.cinnabar.runtime.internal.Closure;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A goal that runs when the first of the variables that it watches changes, and not again. */
public final class Watcher extends Trail.Cell implements BooleanSupplier {
  private @Nullable Closure goal;

  public Watcher(Closure goal) {
    this.goal = goal;
  }

  boolean isWaiting() {
    return goal != null;
  }

  @Override
  public boolean getAsBoolean() {
    Closure waiting = goal;
    if (waiting == null) {
      return true;
    }
    Trail.current().saveOnce(this, waiting, 0);
    goal = null;
    return waiting.call() != null;
  }

  @Override
  public void restore(@Nullable Object waiting, long unused) {
    goal = (Closure) waiting;
  }
}
