package dev.cinnabar.benchmarks.twins;

import org.jspecify.annotations.Nullable;

/** A cell of a list of numbers. The empty list is null, and only a new cell's tail is ever set. */
public final class LongList {
  final long head;
  @Nullable LongList tail;

  LongList(long head, @Nullable LongList tail) {
    this.head = head;
    this.tail = tail;
  }

  /** The same numbers as {@code number_lists.scattered} gives; there is at least one. */
  public static LongList scattered(int length) {
    LongList first = new LongList(1, null);
    LongList last = first;
    for (int made = 1; made < length; made++) {
      last = last.append(last.head * 48271 % 2147483647);
    }
    return first;
  }

  public static long fingerprint(@Nullable LongList list) {
    long hash = 0;
    for (LongList cell = list; cell != null; cell = cell.tail) {
      hash = 31 * hash + cell.head;
    }
    return hash;
  }

  /** Puts a new last cell after this one. */
  LongList append(long value) {
    LongList cell = new LongList(value, null);
    tail = cell;
    return cell;
  }

  /** A copy of the cells of a list up to {@code end}, followed by {@code rest}. */
  static @Nullable LongList splice(
      @Nullable LongList list, @Nullable LongList end, @Nullable LongList rest) {
    if (list == end || list == null) {
      return rest;
    }
    LongList first = new LongList(list.head, null);
    LongList last = first;
    for (LongList cell = list.tail; cell != end && cell != null; cell = cell.tail) {
      last = last.append(cell.head);
    }
    last.tail = rest;
    return first;
  }
}
