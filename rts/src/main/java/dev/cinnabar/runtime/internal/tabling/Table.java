package dev.cinnabar.runtime.internal.tabling;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.runtime.Tables;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;

/** The table of one mode of a predicate. */
public final class Table {
  /** The pragma that asked for it. */
  enum Method {
    LOOP_CHECK,
    MEMO,
    MINIMAL_MODEL
  }

  /** What the statistics count the lookups of. */
  enum Counter {
    CALLS,
    ANSWERS
  }

  private static final int COUNTS = 2 * Counter.values().length;
  private static final Set<Table> ALL =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  static {
    Tables.onReset(() -> ALL.forEach(Table::reset));
  }

  final String name;
  final Method method;
  final Snapshots snapshots = new Snapshots();
  volatile Subgoals subgoals = new Subgoals();
  private final @Nullable AtomicLongArray counts;
  private final long[] reported = new long[COUNTS];

  private Table(String name, Method method, boolean keepsCounts) {
    this.name = name;
    this.method = method;
    this.counts = keepsCounts ? new AtomicLongArray(COUNTS) : null;
  }

  public static Table create(String name, String pragma, boolean keepsCounts) {
    Table table = new Table(name, Method.valueOf(pragma.toUpperCase(Locale.ROOT)), keepsCounts);
    ALL.add(table);
    return table;
  }

  public void reset() {
    subgoals = new Subgoals();
    Evaluation.current().unpin(this);
  }

  void count(Counter counter, boolean wasThere) {
    if (counts != null) {
      counts.incrementAndGet(2 * counter.ordinal());
      counts.addAndGet(2 * counter.ordinal() + 1, wasThere ? 1 : 0);
    }
  }

  /**
   * The lookups of calls, those that found an old one, and the same two for answers; then those
   * four as they were at the last report.
   */
  public synchronized long[] report() {
    long[] report = new long[2 * COUNTS];
    System.arraycopy(reported, 0, report, COUNTS, COUNTS);
    Arrays.setAll(reported, requireNonNull(counts)::get);
    System.arraycopy(reported, 0, report, 0, COUNTS);
    return report;
  }
}
