package dev.cinnabar.runtime.internal;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A {@code thread_local} mutable. A new thread starts with the value that its parent has. */
public final class ThreadLocalMutable {
  private final ThreadLocal<@Nullable Object> current = new InheritableThreadLocal<>();

  /** The first value stored, for threads that began before the module was initialised. */
  private volatile @Nullable Object initial;

  public Object get() {
    Object value = current.get();
    return value != null ? value : requireNonNull(initial);
  }

  public void set(Object value) {
    if (initial == null) {
      initial = value;
    }
    current.set(value);
  }
}
