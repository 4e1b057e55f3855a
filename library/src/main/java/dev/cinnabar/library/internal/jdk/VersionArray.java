package dev.cinnabar.library.internal.jdk;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * One version of a persistent array. The newest version owns the elements; each older one holds the
 * one element in which it differs from its successor. All versions lock the shared elements.
 */
public final class VersionArray {
  private final @Nullable Object[] elements;
  private @Nullable VersionArray successor;
  private int changedIndex;
  private @Nullable Object oldElement;

  private VersionArray(@Nullable Object[] elements) {
    this.elements = elements;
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
    synchronized (elements) {
      for (VersionArray version = this; version.successor != null; version = version.successor) {
        if (version.changedIndex == index) {
          return version.oldElement;
        }
      }
      return elements[(int) index];
    }
  }

  public VersionArray with(long index, Object element) {
    synchronized (elements) {
      VersionArray next;
      if (successor == null) {
        next = new VersionArray(elements);
        successor = next;
        changedIndex = (int) index;
        oldElement = elements[changedIndex];
      } else {
        next = copy();
      }
      next.elements[(int) index] = element;
      return next;
    }
  }

  /** This version's elements in storage of their own. */
  public VersionArray copy() {
    synchronized (elements) {
      VersionArray copy = new VersionArray(elements.clone());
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
    synchronized (elements) {
      return successor == null ? this : copy();
    }
  }

  /** Makes this the newest version, which spoils those after it. */
  public VersionArray rewind() {
    synchronized (elements) {
      restoreInto(this);
      successor = null;
      return this;
    }
  }

  private void restoreInto(VersionArray target) {
    Deque<VersionArray> newestFirst = new ArrayDeque<>();
    for (VersionArray version = this; version.successor != null; version = version.successor) {
      newestFirst.push(version);
    }
    for (VersionArray version : newestFirst) {
      target.elements[version.changedIndex] = version.oldElement;
    }
  }
}
