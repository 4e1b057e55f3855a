package dev.cinnabar.runtime;

import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/**
 * The threads that run parallel conjunctions. A change applies to conjunctions that start later.
 */
public final class Workers {
  /** The system property that sets the first count. Without it, there is a worker for each core. */
  public static final String PROPERTY = "cinnabar.workers";

  private static final int MOST = 32_767;

  private static volatile int count = initialCount();
  private static volatile @Nullable ForkJoinPool pool;

  private Workers() {}

  /** How many threads work at once, the calling one included. With one, goals run in sequence. */
  public static int count() {
    return count;
  }

  /** The caller's pool, if one is in use. */
  public static Optional<ForkJoinPool> pool() {
    return Optional.ofNullable(pool);
  }

  /** Uses the runtime's own daemon threads, whose stacks are as large as that of {@code main}. */
  public static synchronized void use(int workers) {
    count = checked(workers, Integer.toString(workers));
    pool = null;
  }

  /** Uses a caller's pool, with as many workers as its parallelism. */
  public static synchronized void use(ForkJoinPool callersPool) {
    count = callersPool.getParallelism();
    pool = callersPool;
  }

  private static int initialCount() {
    String text = System.getProperty(PROPERTY);
    if (text == null) {
      return Runtime.getRuntime().availableProcessors();
    }
    return checked(text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0, PROPERTY + "=" + text);
  }

  private static int checked(int workers, String given) {
    if (workers < 1 || workers > MOST) {
      throw new IllegalArgumentException(
          "the number of workers must be from 1 to " + MOST + ", but is given as " + given);
    }
    return workers;
  }
}
