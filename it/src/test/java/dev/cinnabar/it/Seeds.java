package dev.cinnabar.it;

import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** One test for each seed. {@code -Dseeds=N} and {@code -DfirstSeed=N} choose others. */
public final class Seeds {
  private Seeds() {}

  public static Stream<DynamicTest> tests(long usualCount, ThrowingConsumer<Long> check) {
    long first = Long.getLong("firstSeed", 0);
    return DynamicTest.stream(
        LongStream.range(first, first + Long.getLong("seeds", usualCount)).boxed(),
        seed -> "seed " + seed,
        check);
  }
}
