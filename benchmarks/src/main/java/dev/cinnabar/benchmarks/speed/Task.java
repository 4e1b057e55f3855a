package dev.cinnabar.benchmarks.speed;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Work on a prepared input. Only {@code work} is timed; the fingerprint sums up its result. */
public record Task<R extends @Nullable Object>(Supplier<R> work, ToLongFunction<R> fingerprint) {
  public static <I extends @Nullable Object, R extends @Nullable Object> Task<R> of(
      I input, Function<I, R> work, ToLongFunction<R> fingerprint) {
    return new Task<>(() -> work.apply(input), fingerprint);
  }

  public static <I extends @Nullable Object> Task<Long> of(I input, Function<I, Long> work) {
    return of(input, work, number -> number);
  }

  public long answer() {
    return fingerprint.applyAsLong(work.get());
  }
}
