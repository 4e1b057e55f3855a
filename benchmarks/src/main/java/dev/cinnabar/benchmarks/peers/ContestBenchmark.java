package dev.cinnabar.benchmarks.peers;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.benchmarks.speed.Task;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One side of one contest, in a JVM of its own. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 2,
    jvmArgs = {"-XX:+UseParallelGC", "-Xmn64m"})
public class ContestBenchmark {
  @Param public Contest contest = Contest.MAP_INSERT;

  @Param({"false", "true"})
  public boolean peer;

  private @Nullable Task<?> task;

  @Setup
  public void prepare() {
    task = peer ? contest.peer() : contest.ours();
  }

  @Benchmark
  public @Nullable Object run() {
    return requireNonNull(task).work().get();
  }

  /** Prints the median times of each contest. */
  public static void main(String[] arguments) throws RunnerException {
    System.out.println("| job | Cinnabar, ms | peer, ms | ratio |");
    System.out.println("|---|--:|--:|--:|");
    for (Contest contest : Contest.values()) {
      if (contest.ours().answer() != contest.peer().answer()) {
        throw new IllegalStateException("The two sides of " + contest + " disagree");
      }
      double ours = median(contest, false);
      double peer = median(contest, true);
      String name = contest.name().toLowerCase(Locale.ROOT);
      System.out.printf(
          Locale.ROOT, "| %s | %.1f | %.1f | %.2f |%n", name, ours, peer, ours / peer);
    }
  }

  private static double median(Contest contest, boolean peer) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(ContestBenchmark.class.getName())
        .param("contest", contest.name())
        .param("peer", Boolean.toString(peer))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    return new Runner(options.build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics()
        .getPercentile(50);
  }
}
