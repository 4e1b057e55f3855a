package dev.cinnabar.benchmarks.twins;

import org.jspecify.annotations.Nullable;

/** The twin of {@code pipeline.m}: one loop, with no lists between the stages. */
public final class PipelineTwin {
  private PipelineTwin() {}

  public static long score(long offset, @Nullable LongList numbers) {
    long sum = 0;
    for (LongList cell = numbers; cell != null; cell = cell.tail) {
      if (cell.head % 3 != 0) {
        long shifted = cell.head + offset;
        sum += shifted * shifted / 7;
      }
    }
    return sum;
  }
}
