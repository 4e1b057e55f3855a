package dev.cinnabar.runtime.internal;

import static java.util.Objects.requireNonNull;

import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** An iterator over a search. The searching thread never refers to it, so it can be collected. */
final class Cursor<T> implements Iterator<T> {
  private static final class Cleaning {
    static final Cleaner CLEANER = Cleaner.create();
  }

  private final Handover<T> handover;
  private boolean isUsed;
  private @Nullable T ahead;

  Cursor(Handover<T> handover) {
    this.handover = handover;
  }

  @Override
  public boolean hasNext() {
    if (!isUsed) {
      isUsed = true;
      Cleaning.CLEANER.register(this, handover::close);
    }
    try {
      ahead = ahead == null ? handover.take() : ahead;
      return ahead != null;
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    T solution = requireNonNull(ahead);
    ahead = null;
    return solution;
  }

  /** Gives up a search that has not begun, for a caller that can run it without a thread. */
  boolean closeIfUnused() {
    return !isUsed && handover.close();
  }

  void close() {
    handover.close();
  }
}
