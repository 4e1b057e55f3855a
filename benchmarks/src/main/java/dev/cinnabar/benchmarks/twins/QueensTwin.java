package dev.cinnabar.benchmarks.twins;

import org.jspecify.annotations.Nullable;

/** The twin of {@code queens.m}. */
public final class QueensTwin {
  private QueensTwin() {}

  public static long count(int size) {
    LongList free = null;
    for (int column = size; column > 0; column--) {
      free = new LongList(column, free);
    }
    return place(free, null);
  }

  private static long place(@Nullable LongList free, @Nullable LongList placed) {
    if (free == null) {
      return 1;
    }
    long count = 0;
    for (LongList cell = free; cell != null; cell = cell.tail) {
      if (isSafe(placed, cell.head)) {
        count += place(LongList.splice(free, cell, cell.tail), new LongList(cell.head, placed));
      }
    }
    return count;
  }

  private static boolean isSafe(@Nullable LongList placed, long column) {
    long distance = 1;
    for (LongList cell = placed; cell != null; cell = cell.tail, distance++) {
      if (cell.head == column + distance || cell.head == column - distance) {
        return false;
      }
    }
    return true;
  }
}
