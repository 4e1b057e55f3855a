package dev.cinnabar.benchmarks.twins;

import org.jspecify.annotations.Nullable;

/** The twin of {@code quicksort.m}. */
public final class QuicksortTwin {
  private QuicksortTwin() {}

  public static @Nullable LongList sortOnto(@Nullable LongList unsorted, @Nullable LongList after) {
    LongList list = unsorted;
    LongList sorted = after;
    while (list != null) {
      long pivot = list.head;
      LongList low = null;
      LongList lastLow = null;
      LongList high = null;
      LongList lastHigh = null;
      for (LongList cell = list.tail; cell != null; cell = cell.tail) {
        if (cell.head <= pivot) {
          lastLow =
              lastLow == null ? (low = new LongList(cell.head, null)) : lastLow.append(cell.head);
        } else {
          lastHigh =
              lastHigh == null
                  ? (high = new LongList(cell.head, null))
                  : lastHigh.append(cell.head);
        }
      }
      LongList rest = sortOnto(high, sorted);
      sorted = new LongList(pivot, rest);
      list = low;
    }
    return sorted;
  }
}
