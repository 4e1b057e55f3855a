package dev.cinnabar.library.internal.trailed;

import dev.cinnabar.runtime.Trail;
import dev.cinnabar.runtime.internal.Closure;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a goal when the first of the variables that it watches changes. It can then be given another
 * goal, and goes on watching them, so that waiting again does not cost an entry for each.
 */
public final class Watcher extends Trail.Cell implements BooleanSupplier {
  private @Nullable Closure goal;

  boolean isWaiting() {
    return goal != null;
  }

  public void await(@Nullable Closure next) {
    Trail.current().saveOnce(this, goal, 0);
    goal = next;
  }

  @Override
  public boolean getAsBoolean() {
    Closure waiting = goal;
    if (waiting == null) {
      return true;
    }
    await(null);
    return waiting.call() != null;
  }

  @Override
  public void restore(@Nullable Object waiting, long unused) {
    goal = (Closure) waiting;
  }
}
