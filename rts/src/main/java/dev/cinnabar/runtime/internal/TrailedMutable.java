package dev.cinnabar.runtime.internal;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.runtime.Trail;
import org.jspecify.annotations.Nullable;

/** The time stamp of a trailed mutable. Its value stays in a field of its module. */
public final class TrailedMutable extends Trail.Cell {
  public TrailedMutable() {
    super(Trail.OLDEST);
  }

  /** Saves the closure that stores the present value again. */
  public void save(Closure restorer) {
    Trail.current().saveOnce(this, restorer, 0);
  }

  @Override
  public void restore(@Nullable Object restorer, long unused) {
    ((Closure) requireNonNull(restorer)).call();
  }
}
