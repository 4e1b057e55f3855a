package dev.cinnabar.benchmarks.tabling;

import com.sun.management.ThreadMXBean;
import dev.cinnabar.benchmarks.TabledGraphs;
import dev.cinnabar.benchmarks.prolog.Swipl;
import dev.cinnabar.benchmarks.trial.Trial;
import dev.cinnabar.runtime.Tables;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.LongUnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.RunnerException;

/** Counts the answers of one query, starting each time from empty tables. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2)
@Measurement(iterations = 5)
public class TablingBenchmark {
  private static final double MEGABYTE = 1e6;

  /** The sizes are repeated in {@code tabled_graphs.pl}. */
  public enum Query {
    LEFT_CLOSURE(TabledGraphs::leftClosure, 1500),
    RIGHT_CLOSURE(TabledGraphs::rightClosure, 1500),
    SAME_GENERATION(TabledGraphs::sameGeneration, 1500);

    private final LongUnaryOperator count;

    private final long nodes;

    Query(LongUnaryOperator count, long nodes) {
      this.count = count;
      this.nodes = nodes;
    }

    long answers(long size) {
      Tables.resetAll();
      return count.applyAsLong(size);
    }
  }

  /** What a query allocates, which bounds its peak, and what its complete tables keep. */
  private record Memory(long answers, double allocated, double kept) {
    static Memory of(Query query, long nodes) {
      ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
      Tables.resetAll();
      long empty = liveBytes();
      long before = threads.getCurrentThreadAllocatedBytes();
      long answers = query.answers(nodes);
      long allocated = threads.getCurrentThreadAllocatedBytes() - before;
      return new Memory(answers, allocated / MEGABYTE, (liveBytes() - empty) / MEGABYTE);
    }

    private static long liveBytes() {
      System.gc();
      return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
  }

  @Param public Query query = Query.LEFT_CLOSURE;

  @Benchmark
  public long run() {
    return query.answers(query.nodes);
  }

  /** Prints a table of times and one of memory. */
  public static void main(String[] arguments)
      throws RunnerException, IOException, InterruptedException {
    boolean hasProlog = Swipl.isInstalled();
    if (!hasProlog) {
      System.err.println("swipl is not installed, so the Prolog twins are skipped.");
    }
    System.out.println(
        "| query | answers | Cinnabar, ms | Prolog, ms | Prolog / Cinnabar |\n|---|--:|--:|--:|--:|");
    for (Query query : Query.values()) {
      String name = query.name().toLowerCase(Locale.ROOT);
      long answers = query.answers(query.nodes);
      double ours = new Trial(TablingBenchmark.class, "run").with("query", query).run().median();
      double prolog = hasProlog ? Swipl.time("tabled_graphs.pl", name, answers) : Double.NaN;
      System.out.printf(
          Locale.ROOT,
          "| %s | %,d | %.0f | %.0f | %.1f |%n",
          name,
          answers,
          ours,
          prolog,
          prolog / ours);
    }
    System.out.println(
        "\n| query | times the answers | allocated, MB | ratio | kept, MB | ratio |\n|---|--:|--:|--:|--:|--:|");
    Thread deep = new Thread(null, TablingBenchmark::printMemory, "memory", 1L << 28);
    deep.start();
    deep.join();
  }

  /** The thread has a large stack, so that no query moves to another and escapes the count. */
  private static void printMemory() {
    for (Query query : Query.values()) {
      Memory small = Memory.of(query, Math.round(query.nodes / Math.sqrt(10)));
      Memory large = Memory.of(query, query.nodes);
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f | %.0f | %.1f | %.0f | %.1f |%n",
          query.name().toLowerCase(Locale.ROOT),
          (double) large.answers / small.answers,
          large.allocated,
          large.allocated / small.allocated,
          large.kept,
          large.kept / small.kept);
    }
  }
}
