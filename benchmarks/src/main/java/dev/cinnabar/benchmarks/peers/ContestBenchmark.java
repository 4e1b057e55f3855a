package dev.cinnabar.benchmarks.peers;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.benchmarks.speed.Task;
import dev.cinnabar.benchmarks.trial.Trial;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.RunnerException;

/** One side of one contest. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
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
      Trial ours = trial(contest, false);
      Trial peer = trial(contest, true);
      Trial.alternate(ours, peer);
      String name = contest.name().toLowerCase(Locale.ROOT);
      System.out.printf(
          Locale.ROOT,
          "| %s | %.1f | %.1f | %.2f |%n",
          name,
          ours.median(),
          peer.median(),
          ours.median() / peer.median());
    }
  }

  private static Trial trial(Contest contest, boolean peer) {
    return new Trial(ContestBenchmark.class, "run").with("contest", contest).with("peer", peer);
  }
}
