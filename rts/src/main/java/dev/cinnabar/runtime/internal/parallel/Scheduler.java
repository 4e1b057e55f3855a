package dev.cinnabar.runtime.internal.parallel;

import dev.cinnabar.runtime.Workers;
import dev.cinnabar.runtime.internal.LargeStack;
import dev.cinnabar.runtime.internal.Launcher;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The queue of tasks that no thread has started. It is kept short: that bounds the cost of forking,
 * and a task that stays in it for long is a large one, which is worth another thread's while.
 */
public final class Scheduler {
  private static final int QUEUED_FOR_EACH_HELPER = 2;

  /**
   * A missed cancellation is noticed within this time. Results and signals wake a thread at once.
   */
  private static final long PATIENCE_MILLIS = 50;

  /**
   * A short wait keeps its core. If another thread took that, the waiter would be late to wake, and
   * so would every conjunct that depends on it.
   */
  private static final long SPIN_NANOS = 1_000_000;

  private static final Deque<Task> QUEUE = new ArrayDeque<>();
  private static volatile int load;
  private static int helpers;
  private static int blocked;

  /** Before Java 19, a {@code ForkJoinPool} cannot give its threads a large stack. */
  private static final class OwnThreads {
    static final Executor POOL =
        Executors.newCachedThreadPool(work -> new LargeStack(work, "mercury-worker"));
  }

  private Scheduler() {}

  /**
   * Whether a conjunction should fork. If not, it runs in sequence, and this is all that it costs.
   * An initialiser never forks, as another thread could not enter the class that is being loaded.
   */
  public static boolean hasRoom() {
    return load < QUEUED_FOR_EACH_HELPER * (Workers.count() - 1) && !Launcher.isInitialising();
  }

  private static synchronized void addLoad(int change) {
    load += change;
  }

  static void offer(Task task) {
    synchronized (Scheduler.class) {
      QUEUE.add(task);
      addLoad(1);
    }
    recruit();
  }

  static synchronized void withdraw(Task task) {
    if (QUEUE.removeLastOccurrence(task)) {
      addLoad(-1);
    }
  }

  /** Waits on a task's monitor until something holds, and meanwhile lets another thread work. */
  static void block(Task task, BooleanSupplier isOver) {
    addBlocked(1);
    boolean wasInterrupted = false;
    try {
      recruit();
      while (!isOver.getAsBoolean()) {
        try {
          ForkJoinPool.managedBlock(new Nap(task, isOver));
        } catch (InterruptedException interruption) {
          wasInterrupted = true;
        }
      }
    } finally {
      addBlocked(-1);
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  static void blockBriefly(Task task, BooleanSupplier isOver) {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(PATIENCE_MILLIS);
    block(task, () -> isOver.getAsBoolean() || System.nanoTime() - deadline >= 0);
  }

  @SuppressWarnings("ThreadPriorityCheck") // With more workers than cores, others must get to run.
  static void spin(BooleanSupplier isOver) {
    long start = System.nanoTime();
    while (!isOver.getAsBoolean() && System.nanoTime() - start < SPIN_NANOS) {
      Thread.yield();
    }
  }

  private record Nap(Task task, BooleanSupplier isOver) implements ForkJoinPool.ManagedBlocker {
    @Override
    public boolean block() throws InterruptedException {
      synchronized (task) {
        if (!isOver.getAsBoolean()) {
          task.wait(PATIENCE_MILLIS);
        }
      }
      return isReleasable();
    }

    @Override
    public boolean isReleasable() {
      return isOver.getAsBoolean();
    }
  }

  private static synchronized void addBlocked(int change) {
    blocked += change;
  }

  /** A pool that has been shut down leaves the tasks to the threads that forked them. */
  private static void recruit() {
    if (enlist()) {
      try {
        Workers.pool().<Executor>map(pool -> pool).orElse(OwnThreads.POOL).execute(Scheduler::help);
      } catch (RejectedExecutionException refused) {
        discharge();
      }
    }
  }

  private static synchronized boolean enlist() {
    boolean isWanted = !QUEUE.isEmpty() && helpers < Workers.count() - 1 + blocked;
    helpers += isWanted ? 1 : 0;
    return isWanted;
  }

  private static synchronized void discharge() {
    helpers--;
  }

  private static void help() {
    for (Task task = next(); task != null; task = next()) {
      task.runUnlessStarted();
    }
  }

  /** With no task for it, or with too many threads at work, the helper is discharged. */
  private static synchronized @Nullable Task next() {
    if (QUEUE.isEmpty() || helpers > Workers.count() - 1 + blocked) {
      discharge();
      return null;
    }
    addLoad(-1);
    return QUEUE.remove();
  }
}
