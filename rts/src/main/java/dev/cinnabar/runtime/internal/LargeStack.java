package dev.cinnabar.runtime.internal;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A daemon thread on which Mercury's deep recursion has room. */
public final class LargeStack extends Thread {
  public LargeStack(Runnable work, String name) {
    super(null, work, name, Launcher.STACK_BYTES);
    setDaemon(true);
  }

  /** Runs work that can be repeated, on a large stack if the caller's proves too small. */
  static <T> T retrying(Supplier<T> work) {
    try {
      return work.get();
    } catch (StackOverflowError overflow) {
      return call(work);
    }
  }

  /** Waits for work on a large stack. An interrupt is passed on to it. */
  static <T extends @Nullable Object> T call(Supplier<T> work) {
    if (Thread.currentThread() instanceof LargeStack) {
      throw new SoftwareError("stack overflow: the recursion may have no end");
    }
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new LargeStack(task, "mercury-deep-call");
    thread.start();
    boolean wasInterrupted = false;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException interruption) {
          wasInterrupted = true;
          thread.interrupt();
        } catch (ExecutionException failure) {
          throw unchecked(requireNonNull(failure.getCause()));
        }
      }
    } finally {
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** What to throw in a caller's thread for a failure on a large stack. */
  static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof StackOverflowError) {
      return new SoftwareError("stack overflow: the recursion may have no end");
    } else if (failure instanceof Error error) {
      throw error;
    }
    return (RuntimeException) failure;
  }
}
