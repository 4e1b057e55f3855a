package dev.cinnabar.runtime.internal.parallel;

import dev.cinnabar.runtime.internal.Closure;
import dev.cinnabar.runtime.internal.ThreadLocalMutable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One conjunct, with its place in the order in which the program would run in sequence. */
public final class Task {
  /** Ends work that sequential execution would not have reached. No Mercury code can catch it. */
  private static final class Cancelled extends Error {
    private static final long serialVersionUID = 1L;

    Cancelled() {
      super("an earlier parallel conjunct has thrown an exception", null, false, false);
    }
  }

  private static final ThreadLocal<@Nullable Task> CURRENT = new ThreadLocal<>();

  private final AtomicReference<@Nullable Closure> unstarted = new AtomicReference<>();
  private final ThreadLocalMutable.Values mutables = ThreadLocalMutable.values();

  /** The task that this one is part of. It is dropped once all before that one have succeeded. */
  private volatile @Nullable Task parent = CURRENT.get();

  /** The sibling before this one. It is dropped once that and all before it have succeeded. */
  private volatile @Nullable Task previous;

  private volatile boolean isDone;
  private volatile @Nullable Throwable failure;

  Task(@Nullable Task previous) {
    this.previous = previous;
  }

  /**
   * Waits until all that comes before the calling goal has succeeded, so that it can have effects.
   */
  public static void awaitTurn() {
    Task current = CURRENT.get();
    if (current != null) {
      current.awaitAllEarlier();
    }
  }

  public void define(Closure goal) {
    unstarted.set(goal);
  }

  /** Makes this task a part of whatever another is part of. */
  void standBeside(Task sibling) {
    parent = sibling.parent;
  }

  void follow(Task sibling) {
    previous = sibling;
  }

  void runUnlessStarted() {
    Closure goal = claim();
    if (goal != null) {
      run(goal);
    }
  }

  /** The goal, for the one thread that asks first. */
  @Nullable Closure claim() {
    return unstarted.getAndSet(null);
  }

  void run(Closure goal) {
    Task outer = CURRENT.get();
    ThreadLocalMutable.Values own = ThreadLocalMutable.values();
    try {
      CURRENT.set(this);
      ThreadLocalMutable.adopt(mutables);
      goal.call();
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
    } finally {
      isDone = true;
      CURRENT.set(outer);
      ThreadLocalMutable.adopt(own);
      wake();
    }
  }

  /** Takes a task out of the running, unless it has started. */
  void cancel() {
    if (claim() != null) {
      Scheduler.withdraw(this);
      failure = new Cancelled();
      isDone = true;
      wake();
    }
  }

  boolean isRunning() {
    return !isDone && unstarted.get() == null;
  }

  /** Waits for the end of this task, but not for long, since nobody may be there to run it. */
  void awaitBriefly() {
    Scheduler.blockBriefly(this, () -> isDone);
  }

  synchronized void wake() {
    notifyAll();
  }

  /**
   * Waits for this task and its earlier siblings in order, and throws what the first of them threw.
   */
  void join() {
    joinEarlier();
    await(() -> false);
    if (failure instanceof RuntimeException thrown) {
      throw thrown;
    } else if (failure instanceof Error thrown) {
      throw thrown;
    }
  }

  private void joinEarlier() {
    Task sibling = previous;
    if (sibling != null) {
      sibling.join();
      previous = null;
    }
  }

  /** Waits for a value that this task gives. A failure here is for the conjunction to report. */
  void awaitSignal(BooleanSupplier isSignalled) {
    if (unstarted.get() != null) {
      awaitEarlierSiblings();
    }
    if (isRunning()) {
      Scheduler.spin(() -> isDone || isSignalled.getAsBoolean());
    }
    await(isSignalled);
    if (!isSignalled.getAsBoolean()) {
      throw new Cancelled();
    }
  }

  private void awaitAllEarlier() {
    awaitEarlierSiblings();
    Task outer = parent;
    if (outer != null) {
      outer.awaitAllEarlier();
      parent = null;
    }
  }

  private void awaitEarlierSiblings() {
    try {
      joinEarlier();
    } catch (RuntimeException thrown) {
      throw new Cancelled();
    }
  }

  /** Runs this task if nobody has, and otherwise waits for its end or for some lesser event. */
  private void await(BooleanSupplier isEnough) {
    if (unstarted.get() != null) {
      Scheduler.withdraw(this);
      runUnlessStarted();
    }
    if (!isDone && !isEnough.getAsBoolean()) {
      Scheduler.block(this, () -> isDone || isEnough.getAsBoolean() || isInVain());
      if (!isDone && !isEnough.getAsBoolean()) {
        throw new Cancelled();
      }
    }
  }

  /** Whether something before this task has thrown, in which case it may never end. */
  private boolean isInVain() {
    for (Task level = this; level != null; level = level.parent) {
      for (Task sibling = level.previous; sibling != null; sibling = sibling.previous) {
        if (sibling.failure != null) {
          return true;
        }
      }
    }
    return false;
  }
}
