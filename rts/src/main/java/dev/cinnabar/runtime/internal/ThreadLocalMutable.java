package dev.cinnabar.runtime.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A {@code thread_local} mutable. A new thread starts with the value that its parent has. The
 * conjuncts of a parallel conjunction count as the thread that began it.
 */
public final class ThreadLocalMutable {
  /** One Mercury thread's values. An update copies the array, so a child can share it. */
  public static final class Values {
    private volatile @Nullable Object[] slots;

    private Values(@Nullable Object[] slots) {
      this.slots = slots;
    }

    private synchronized void set(int slot, Object value) {
      @Nullable Object[] copy = Arrays.copyOf(slots, Math.max(slots.length, slot + 1));
      copy[slot] = value;
      slots = copy;
    }
  }

  private static final class Current extends InheritableThreadLocal<Values> {
    @Override
    protected Values initialValue() {
      return new Values(new Object[0]);
    }

    @Override
    protected Values childValue(Values parent) {
      return new Values(parent.slots);
    }
  }

  private static final ThreadLocal<Values> CURRENT = new Current();
  private static final AtomicInteger SLOTS = new AtomicInteger();

  private final int slot = SLOTS.getAndIncrement();

  /** The first value stored, which a thread has until it or an ancestor stores another. */
  private volatile @Nullable Object initial;

  public static Values values() {
    return CURRENT.get();
  }

  /** Has the calling thread stand in for the one that owns some values. */
  public static void adopt(Values values) {
    CURRENT.set(values);
  }

  public Object get() {
    @Nullable Object[] slots = CURRENT.get().slots;
    Object value = slot < slots.length ? slots[slot] : null;
    return value != null ? value : requireNonNull(initial);
  }

  public void set(Object value) {
    if (initial == null) {
      initial = value;
    } else {
      CURRENT.get().set(slot, value);
    }
  }
}
