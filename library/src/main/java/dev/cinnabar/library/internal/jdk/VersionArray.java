package dev.cinnabar.library.internal.jdk;

import java.lang.invoke.VarHandle;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;

/**
 * One version of a persistent array. The newest version owns the elements; each records the one
 * element that it replaced, from which its predecessors are read.
 *
 * <p>The newest version takes no lock. A writer claims the elements by installing a successor
 * before it changes one, and a reader looks for a successor after it has read. Older versions lock
 * the elements, but only against {@link #rewind}.
 */
public final class VersionArray {
  private static final int NO_CHANGE = -1;
  private static final AtomicReferenceFieldUpdater<VersionArray, VersionArray> SUCCESSOR =
      AtomicReferenceFieldUpdater.newUpdater(VersionArray.class, VersionArray.class, "successor");

  private final @Nullable Object[] elements;
  private final int changedIndex;
  private final @Nullable Object replaced;

  /** Never null again, once it has been set. */
  private volatile @Nullable VersionArray successor;

  private VersionArray(@Nullable Object[] elements) {
    this(elements, NO_CHANGE, null);
  }

  private VersionArray(@Nullable Object[] elements, int changedIndex, @Nullable Object replaced) {
    this.elements = elements;
    this.changedIndex = changedIndex;
    this.replaced = replaced;
  }

  public static VersionArray filled(long size, Object element) {
    Object[] elements = new Object[Math.toIntExact(size)];
    Arrays.fill(elements, element);
    return new VersionArray(elements);
  }

  /** A version whose elements are yet to be given by {@link #initialise}. */
  public static VersionArray blank(long size) {
    return new VersionArray(new Object[Math.toIntExact(size)]);
  }

  public void initialise(long index, Object element) {
    elements[(int) index] = element;
  }

  public int size() {
    return elements.length;
  }

  public @Nullable Object get(long index) {
    Object element = elements[(int) index];
    VarHandle.acquireFence();
    return successor == null ? element : getOld((int) index);
  }

  private @Nullable Object getOld(int index) {
    synchronized (elements) {
      Object element = elements[index];
      VarHandle.acquireFence();
      for (VersionArray later = successor; later != null; later = later.successor) {
        if (later.changedIndex == index) {
          return later.replaced;
        }
      }
      return element;
    }
  }

  public VersionArray with(long index, Object element) {
    VersionArray next = new VersionArray(elements, (int) index, elements[(int) index]);
    if (!SUCCESSOR.compareAndSet(this, null, next)) {
      next = copy();
    }
    VarHandle.releaseFence();
    next.elements[(int) index] = element;
    return next;
  }

  /** This version's elements in storage of their own. */
  public VersionArray copy() {
    synchronized (elements) {
      VersionArray copy = new VersionArray(elements.clone());
      VarHandle.acquireFence();
      restoreInto(copy);
      return copy;
    }
  }

  /** A copy that is cut short, or extended with {@code filler}. */
  public VersionArray resized(long size, Object filler) {
    VersionArray resized = new VersionArray(Arrays.copyOf(copy().elements, Math.toIntExact(size)));
    Arrays.fill(resized.elements, Math.min(size(), resized.size()), resized.size(), filler);
    return resized;
  }

  /** This version, or a copy if reading this one would be slow. */
  public VersionArray newest() {
    return successor == null ? this : copy();
  }

  /** A newest version with the elements of this one, which spoils those after it. */
  public VersionArray rewind() {
    synchronized (elements) {
      if (successor == null) {
        return this;
      }
      restoreInto(this);
      VersionArray same = new VersionArray(elements);
      successor = same;
      return same;
    }
  }

  private void restoreInto(VersionArray target) {
    Deque<VersionArray> newestFirst = new ArrayDeque<>();
    for (VersionArray later = successor; later != null; later = later.successor) {
      if (later.changedIndex != NO_CHANGE) {
        newestFirst.push(later);
      }
    }
    for (VersionArray version : newestFirst) {
      target.elements[version.changedIndex] = version.replaced;
    }
  }
}
