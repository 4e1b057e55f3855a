package dev.cinnabar.benchmarks.constraints;

import dev.cinnabar.benchmarks.Puzzles;
import dev.cinnabar.benchmarks.prolog.Swipl;
import dev.cinnabar.benchmarks.trial.Trial;
import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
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

/** Posts the constraints of a puzzle, and searches for all its solutions. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class PuzzleBenchmark {
  /** The job is what {@code puzzles.pl} is told: a name, or the squares of a Sudoku. */
  public enum Puzzle {
    SEND_MORE_MONEY("send_more_money"),
    EASY_SUDOKU(
        "530070000600195000098000060800060003400803001700020006060000280000419005000080079"),
    HARD_SUDOKU(
        "800000000003600000070090200050007000000045700000100030001000068008500010090000400"),
    SPARSE_SUDOKU(
        "000000010400000000020000000000050407008000300001090000300400200050100000000806000");

    private final String job;

    Puzzle(String job) {
      this.job = job;
    }

    String solve() {
      return this == SEND_MORE_MONEY ? Puzzles.sendMoreMoney(1) : Puzzles.sudoku(job);
    }

    double inProlog(String constraint) throws IOException, InterruptedException {
      return Swipl.time("puzzles.pl", job + ":" + constraint, solve());
    }
  }

  @Param public Puzzle puzzle = Puzzle.SEND_MORE_MONEY;

  @Benchmark
  public String run() {
    return puzzle.solve();
  }

  /** Prints the times. The ratio is to whichever of Prolog's two constraints is the faster. */
  public static void main(String[] arguments)
      throws RunnerException, IOException, InterruptedException {
    boolean hasProlog = Swipl.isInstalled();
    if (!hasProlog) {
      System.err.println("swipl is not installed, so clpfd is skipped.");
    }
    System.out.println(
        "| puzzle | Cinnabar, µs | `all_different`, µs | `all_distinct`, µs | ratio |");
    System.out.println("|---|--:|--:|--:|--:|");
    for (Puzzle each : Puzzle.values()) {
      double ours = new Trial(PuzzleBenchmark.class, "run").with("puzzle", each).run().median();
      System.out.printf(Locale.ROOT, "| %s | %,.1f |", each.name().toLowerCase(Locale.ROOT), ours);
      if (hasProlog) {
        double weak = each.inProlog("all_different");
        double strong = each.inProlog("all_distinct");
        System.out.printf(
            Locale.ROOT, " %,.0f | %,.0f | %.1f |", weak, strong, Math.min(weak, strong) / ours);
      }
      System.out.println();
    }
  }
}
