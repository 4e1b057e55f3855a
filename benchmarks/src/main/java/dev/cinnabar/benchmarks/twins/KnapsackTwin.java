package dev.cinnabar.benchmarks.twins;

import org.jspecify.annotations.Nullable;

/** The twin of {@code knapsack.m}. */
public final class KnapsackTwin {
  private KnapsackTwin() {}

  public static long best(int capacity, @Nullable LongList items) {
    long[] table = new long[capacity + 1];
    for (LongList cell = items; cell != null; cell = cell.tail) {
      int weight = (int) (1 + cell.head % 97);
      long value = cell.head % 1000;
      for (int room = capacity; room >= weight; room--) {
        table[room] = Math.max(table[room - weight] + value, table[room]);
      }
    }
    return table[capacity];
  }
}
