package dev.cinnabar.benchmarks.twins;

import org.jspecify.annotations.Nullable;

/** The twin of {@code naive_reverse.m}. */
public final class NaiveReverseTwin {
  private NaiveReverseTwin() {}

  public static @Nullable LongList reverse(@Nullable LongList list) {
    return list == null ? null : join(reverse(list.tail), new LongList(list.head, null));
  }

  private static LongList join(@Nullable LongList front, LongList back) {
    if (front == null) {
      return back;
    }
    LongList first = new LongList(front.head, null);
    LongList last = first;
    for (LongList cell = front.tail; cell != null; cell = cell.tail) {
      last = last.append(cell.head);
    }
    last.tail = back;
    return first;
  }
}
