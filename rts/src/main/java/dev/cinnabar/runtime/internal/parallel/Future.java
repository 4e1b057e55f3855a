package dev.cinnabar.runtime.internal.parallel;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A variable that one conjunct binds and a later goal reads. */
public final class Future {
  private volatile @Nullable Task producer;
  private volatile @Nullable Object value;
  private volatile boolean isAwaited;

  /** With no producer, it must be signalled before anything reads it. */
  public Future(@Nullable Task producer) {
    this.producer = producer;
  }

  public void signal(Object result) {
    Task task = producer;
    value = result;
    producer = null;
    if (isAwaited && task != null) {
      task.wake();
    }
  }

  public Object await() {
    Task task = producer;
    if (task != null) {
      isAwaited = true;
      task.awaitSignal(() -> value != null);
    }
    return requireNonNull(value);
  }
}
