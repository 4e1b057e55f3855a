package dev.cinnabar.benchmarks.parallel;

import dev.cinnabar.benchmarks.ParallelWork;
import dev.cinnabar.benchmarks.trial.Trial;
import dev.cinnabar.runtime.Workers;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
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

/** One version of one program. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3)
@Measurement(iterations = 3)
public class ParallelBenchmark {
  private static final int SEQUENTIAL = 0;

  /** The programs, each with and without parallelism. */
  public enum Program {
    MAP_AND_FOLD(
        () -> ParallelWork.mapAndFold(20_000, 200),
        () -> ParallelWork.parallelMapAndFold(20_000, 200)),
    FINE_MAP_AND_FOLD(
        () -> ParallelWork.mapAndFold(2000, 2000),
        () -> ParallelWork.parallelMapAndFold(2000, 2000)),
    MANDELBROT(() -> ParallelWork.mandelbrot(1000), () -> ParallelWork.parallelMandelbrot(1000)),
    QUEENS(() -> ParallelWork.queens(13), () -> ParallelWork.parallelQueens(13)),
    FIBONACCI(() -> ParallelWork.fibonacci(42), () -> ParallelWork.parallelFibonacci(42));

    private final LongSupplier sequential;
    private final LongSupplier parallel;

    Program(LongSupplier sequential, LongSupplier parallel) {
      this.sequential = sequential;
      this.parallel = parallel;
    }
  }

  @Param public Program program = Program.MAP_AND_FOLD;

  @Param({"0", "1", "2"})
  public int workers;

  @Setup
  public void prepare() {
    Workers.use(Math.max(1, workers));
  }

  @Benchmark
  public long run() {
    return (workers == SEQUENTIAL ? program.sequential : program.parallel).getAsLong();
  }

  /** Prints the median times. The arguments can name some programs. */
  public static void main(String[] names) throws RunnerException {
    System.out.println(
        "| program | sequential, ms | cost with one worker | speed-up with two |\n|---|--:|--:|--:|");
    for (Program program : Program.values()) {
      String name = program.name().toLowerCase(Locale.ROOT);
      if (names.length > 0 && !List.of(names).contains(name)) {
        continue;
      } else if (program.sequential.getAsLong() != program.parallel.getAsLong()) {
        throw new IllegalStateException("The two versions of " + name + " disagree");
      }
      Trial sequential = trial(program, SEQUENTIAL);
      Trial one = trial(program, 1);
      Trial two = trial(program, 2);
      Trial.alternate(sequential, one, two);
      System.out.printf(
          Locale.ROOT,
          "| %s | %.0f | %.2f | %.2f |%n",
          name,
          sequential.median(),
          one.median() / sequential.median(),
          sequential.median() / two.median());
    }
  }

  private static Trial trial(Program program, int workers) {
    return new Trial(ParallelBenchmark.class, "run")
        .with("program", program)
        .with("workers", workers);
  }
}
