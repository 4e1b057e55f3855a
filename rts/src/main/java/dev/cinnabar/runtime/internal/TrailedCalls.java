package dev.cinnabar.runtime.internal;

import dev.cinnabar.runtime.Trail;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Calls from Java of procedures that can touch the trail. Each has a choice point, so that failure
 * and exceptions restore the state, and no call leaves one open on the caller's thread.
 */
public final class TrailedCalls {
  private TrailedCalls() {}

  /** A call whose result is null if it fails. */
  public static <T extends @Nullable Object> T compute(Supplier<T> call) {
    Trail trail = Trail.current();
    int mark = trail.open();
    try {
      T result = call.get();
      if (result == null) {
        trail.backtrack(mark);
      } else {
        trail.commit(mark);
      }
      return result;
    } catch (RuntimeException | Error failure) {
      trail.unwind(mark);
      throw failure;
    }
  }

  public static boolean test(BooleanSupplier call) {
    return TrailedCalls.<@Nullable Object>compute(
            () -> call.getAsBoolean() ? Closure.SUCCESS : null)
        != null;
  }

  public static void perform(Runnable call) {
    test(
        () -> {
          call.run();
          return true;
        });
  }

  public static <T> Boundary.Producer<T> search(Boundary.Producer<T> producer) {
    return sink -> {
      Closure.Of1 search =
          taker ->
              producer.run(solution -> ((Closure) taker).call(solution) != null)
                  ? Closure.SUCCESS
                  : null;
      @SuppressWarnings("unchecked") // The search passes on only the producer's solutions.
      Closure.Of1 next = solution -> sink.test((T) solution) ? Closure.SUCCESS : null;
      return new TrailGuard(search, true).call(next) != null;
    };
  }
}
