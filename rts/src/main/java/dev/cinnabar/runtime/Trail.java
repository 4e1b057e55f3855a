package dev.cinnabar.runtime;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The record of the updates that backtracking must undo. Each thread has its own.
 *
 * <p>Foreign code saves a value here before it overwrites it. The compiler opens and closes the
 * choice points. While none is open, nothing can be undone and nothing is kept.
 */
public final class Trail {
  /** A time stamp that is older than every choice point. */
  public static final long OLDEST = 0;

  /** Why an {@link Action} is called. */
  public enum Reason {
    /** A goal has failed. The action must undo its update, and is not called again. */
    UNDO,
    /** A goal has thrown. The action must undo its update, and is not called again. */
    EXCEPTION,
    /** A solution is accepted and its alternatives are dropped. The update stays. */
    COMMIT,
    /** A solution is accepted, and others may follow. The update stays. */
    SOLVE
  }

  /** An entry that hears of every event. To report floundering, it throws. */
  @FunctionalInterface
  public interface Action {
    void untrail(Reason reason);
  }

  /** Whatever can take back an update, given the two values that were saved for it. */
  @FunctionalInterface
  public interface Restorer {
    void restore(@Nullable Object reference, long number);
  }

  /** State that is saved as a whole, and so need be saved only once for each choice point. */
  public abstract static class Cell implements Restorer {
    private long stamp;

    /** Makes a cell that needs no saving for the choice points that are open now. */
    protected Cell() {
      this(current().choicePoint());
    }

    /** Makes a cell of some age. One that outlives backtracking must be {@link #OLDEST}. */
    protected Cell(long stamp) {
      this.stamp = stamp;
    }
  }

  /** Each trail has its own range of stamps, so that a cell from another thread counts as old. */
  private static final AtomicLong RANGES = new AtomicLong();

  private static final int RANGE_BITS = 44;
  private static final long RANGE_COUNT = (1L << (Long.SIZE - 1 - RANGE_BITS)) - 1;
  private static final long UNSTAMPED = -1;
  private static final int INITIAL_CAPACITY = 32;
  private static final ThreadLocal<Trail> CURRENT = ThreadLocal.withInitial(Trail::new);

  /** Two places for each entry: what restores it, and the saved reference. */
  private @Nullable Object[] references = new Object[2 * INITIAL_CAPACITY];

  /** Two places for each entry: the saved number, and the stamp that its cell had. */
  private long[] numbers = new long[2 * INITIAL_CAPACITY];

  private int top;
  private int[] tops = new int[INITIAL_CAPACITY];
  private long[] outerStamps = new long[INITIAL_CAPACITY];
  private int depth;
  private long stamp = (RANGES.getAndIncrement() % RANGE_COUNT + 1) << RANGE_BITS;
  private long lastStamp = stamp;
  private long updates;

  private Trail() {}

  /** The trail of the calling thread. */
  public static Trail current() {
    return CURRENT.get();
  }

  /** The time stamp of the newest open choice point. A stamp is never used again. */
  public long choicePoint() {
    return stamp;
  }

  /** Whether state that was made or last saved at a time must be saved before an update. */
  public boolean mustSave(long time) {
    updates++;
    return depth > 0 && (time < stamp || time > lastStamp);
  }

  /** The older of two time stamps. One from another thread counts as {@link #OLDEST}. */
  public long older(long time, long other) {
    return Math.max(time, other) > lastStamp ? OLDEST : Math.min(time, other);
  }

  /** How many entries the trail holds. */
  public int size() {
    return top / 2;
  }

  /** A number that changes whenever trailed state is updated, even if it need not be saved. */
  public long version() {
    return updates;
  }

  /** Backtracking will put the present value back into an element. */
  public void saveValue(@Nullable Object[] array, int index) {
    push(array, array[index], index, UNSTAMPED);
  }

  /** Backtracking will put the present value back into an element. */
  public void saveValue(long[] array, int index) {
    push(array, index, array[index], UNSTAMPED);
  }

  /** Backtracking will give two values to a restorer. */
  public void save(Restorer restorer, @Nullable Object reference, long number) {
    push(restorer, reference, number, UNSTAMPED);
  }

  /**
   * Like {@link #save}, for state that was made at a time. The entry is kept only while a choice
   * point that is newer than that time is open.
   */
  public void saveIfOld(long time, Restorer restorer, @Nullable Object reference, long number) {
    if (mustSave(time)) {
      push(restorer, reference, number, time);
    }
  }

  /** Saves a cell's state, unless the cell is newer than the choice point or is saved for it. */
  public void saveOnce(Cell cell, @Nullable Object reference, long number) {
    if (mustSave(cell.stamp)) {
      push(cell, reference, number, cell.stamp);
      cell.stamp = stamp;
    }
  }

  /** Calls an action when any choice point that is open now is backtracked to or committed. */
  public void addAction(Action action) {
    push(new Listener(action), null, 0, UNSTAMPED);
  }

  /** Keeps an action apart from a restorer that is also an action. */
  private record Listener(Action action) {}

  private void push(Object target, @Nullable Object reference, long number, long oldStamp) {
    updates++;
    if (depth == 0) {
      return;
    } else if (top == references.length) {
      references = Arrays.copyOf(references, 2 * top);
      numbers = Arrays.copyOf(numbers, 2 * top);
    }
    references[top] = target;
    references[top + 1] = reference;
    numbers[top] = number;
    numbers[top + 1] = oldStamp;
    top += 2;
  }

  /** Opens a choice point. Closing it by its mark also closes those opened after it. */
  public int open() {
    if (depth == tops.length) {
      tops = Arrays.copyOf(tops, 2 * depth);
      outerStamps = Arrays.copyOf(outerStamps, 2 * depth);
    }
    tops[depth] = top;
    outerStamps[depth] = stamp;
    stamp = ++lastStamp;
    return depth++;
  }

  /** Undoes the updates since a choice point because of a failure, and closes it. */
  public void backtrack(int mark) {
    undo(mark, Reason.UNDO);
  }

  /** Undoes the updates since a choice point because of an exception, and closes it. */
  public void unwind(int mark) {
    undo(mark, Reason.EXCEPTION);
  }

  /** Tells the actions since a choice point that a solution is accepted. It stays open. */
  public void solve(int mark) {
    announce(mark, Reason.SOLVE);
  }

  /** Tells the actions since a choice point of a commit, and closes it. The updates stay. */
  public void commit(int mark) {
    announce(mark, Reason.COMMIT);
    release(mark);
  }

  /** Closes a choice point in silence, keeping only the entries that an older one needs. */
  public void release(int mark) {
    if (mark >= depth) {
      return;
    }
    close(mark);
    int kept = tops[mark];
    for (int entry = kept; depth > 0 && entry < top; entry += 2) {
      if (mustSave(numbers[entry + 1])) {
        references[kept] = references[entry];
        references[kept + 1] = references[entry + 1];
        numbers[kept] = numbers[entry];
        numbers[kept + 1] = numbers[entry + 1];
        kept += 2;
      }
    }
    Arrays.fill(references, kept, top, null);
    top = kept;
  }

  private void close(int mark) {
    depth = mark;
    stamp = outerStamps[mark];
  }

  private void announce(int mark, Reason reason) {
    for (int entry = top - 2; mark < depth && entry >= tops[mark]; entry -= 2) {
      if (references[entry] instanceof Listener listener) {
        listener.action.untrail(reason);
      }
    }
  }

  private void undo(int mark, Reason reason) {
    if (mark >= depth) {
      return;
    }
    while (top > tops[mark]) {
      top -= 2;
      Object target = requireNonNull(references[top]);
      Object reference = references[top + 1];
      references[top] = null;
      references[top + 1] = null;
      restore(target, reference, numbers[top], numbers[top + 1], reason);
    }
    close(mark);
  }

  private static void restore(
      Object target, @Nullable Object reference, long number, long oldStamp, Reason reason) {
    if (oldStamp != UNSTAMPED && target instanceof Cell cell) {
      cell.stamp = oldStamp;
      cell.restore(reference, number);
    } else if (target instanceof Listener listener) {
      listener.action.untrail(reason);
    } else if (target instanceof Object[] array) {
      array[(int) number] = reference;
    } else if (target instanceof long[] array) {
      array[(int) requireNonNull(reference)] = number;
    } else {
      ((Restorer) target).restore(reference, number);
    }
  }
}
