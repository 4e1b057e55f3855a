package dev.cinnabar.benchmarks.parallel;

import dev.cinnabar.benchmarks.ParallelWork;
import dev.cinnabar.runtime.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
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
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One version of one program, in a JVM of its own. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2)
@Measurement(iterations = 3)
@Fork(
    value = 1,
    jvmArgs = {"-XX:+UseParallelGC", "-Xmn64m"})
public class ParallelBenchmark {
  private static final int SEQUENTIAL = 0;
  private static final int ROUNDS = Integer.getInteger("rounds", 3);

  /** The programs, each with and without parallelism. */
  @SuppressWarnings("ImmutableEnumChecker") // The lambdas have no state.
  public enum Program {
    MAP_AND_FOLD(() -> ParallelWork.mapAndFold(400), () -> ParallelWork.parallelMapAndFold(400)),
    MANDELBROT(() -> ParallelWork.mandelbrot(600), () -> ParallelWork.parallelMandelbrot(600)),
    QUEENS(() -> ParallelWork.queens(13), () -> ParallelWork.parallelQueens(13)),
    FIBONACCI(() -> ParallelWork.fibonacci(39), () -> ParallelWork.parallelFibonacci(39));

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
      List<List<Double>> times = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
      for (int turn = 0; turn < ROUNDS * times.size(); turn++) {
        measure(program, turn % times.size(), times.get(turn % times.size()));
      }
      double sequential = median(times.get(SEQUENTIAL));
      System.out.printf(
          Locale.ROOT,
          "| %s | %.0f | %.2f | %.2f |%n",
          name,
          sequential,
          median(times.get(1)) / sequential,
          sequential / median(times.get(2)));
    }
  }

  private static void measure(Program program, int workers, List<Double> times)
      throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(ParallelBenchmark.class.getName())
        .param("program", program.name())
        .param("workers", Integer.toString(workers))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    for (IterationResult iteration :
        new Runner(options.build()).runSingle().getAggregatedResult().getIterationResults()) {
      times.add(iteration.getPrimaryResult().getScore());
    }
  }

  private static double median(List<Double> times) {
    return times.stream().sorted().toList().get(times.size() / 2);
  }
}
