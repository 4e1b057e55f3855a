package dev.cinnabar.runtime.internal;

import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs a search on a thread of its own, which works only while a solution is being waited for. */
final class Handover<T> {
  private final Consumer<Predicate<T>> search;
  private final Set<Handover<T>> open;

  private @Nullable Thread searcher;
  private @Nullable T solution;
  private @Nullable Throwable failure;
  private boolean isWanted;
  private boolean isOver;

  /** It is a member of {@code open} until it is closed. */
  Handover(Consumer<Predicate<T>> search, Set<Handover<T>> open) {
    this.search = search;
    this.open = open;
    open.add(this);
  }

  /** The next solution, or null if there is none. */
  synchronized @Nullable T take() {
    if (searcher == null && !isOver) {
      searcher = new LargeStack(this::produce, "mercury-search");
      searcher.start();
    }
    isWanted = true;
    notifyAll();
    try {
      while (isWanted && !isOver) {
        wait();
      }
    } catch (InterruptedException interruption) {
      close();
      Thread.currentThread().interrupt();
      throw new CancellationException("the search was interrupted");
    }
    Throwable thrown = failure;
    failure = null;
    if (thrown != null) {
      throw LargeStack.unchecked(thrown);
    }
    return isWanted ? null : solution;
  }

  private void produce() {
    try {
      search.accept(this::offer);
    } catch (RuntimeException | Error thrown) {
      synchronized (this) {
        failure = isOver ? null : thrown;
      }
    } finally {
      close();
    }
  }

  /** Hands over a solution, and returns whether the search should stop. */
  private synchronized boolean offer(T found) {
    solution = found;
    isWanted = false;
    notifyAll();
    try {
      while (!isWanted && !isOver) {
        wait();
      }
      return isOver;
    } catch (InterruptedException closing) {
      return true;
    }
  }

  /** Returns whether it was still open. */
  synchronized boolean close() {
    isOver = true;
    if (searcher != null) {
      searcher.interrupt();
    }
    notifyAll();
    return open.remove(this);
  }
}
