package dev.cinnabar.library.internal.trailed;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.runtime.Trail;
import org.jspecify.annotations.Nullable;

/** One value, saved once for each choice point. */
public final class Reference extends Trail.Cell {
  private Object value;

  public Reference(Object value) {
    this.value = value;
  }

  public Object get() {
    return value;
  }

  public void set(Object replacement) {
    Trail.current().saveOnce(this, value, 0);
    value = replacement;
  }

  @Override
  public void restore(@Nullable Object saved, long unused) {
    value = requireNonNull(saved);
  }
}
