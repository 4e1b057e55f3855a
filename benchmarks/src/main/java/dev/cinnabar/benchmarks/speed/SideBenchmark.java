package dev.cinnabar.benchmarks.speed;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.benchmarks.results.Result;
import dev.cinnabar.benchmarks.trial.Trial;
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
import org.openjdk.jmh.runner.RunnerException;

/** One version of one program. A subclass has a parameter {@code program} that chooses it. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public abstract class SideBenchmark {
  @Param({"false", "true"})
  public boolean handWritten;

  private @Nullable Task<?> task;

  /** Times the two versions of a program in turn. */
  public static Result measure(Class<? extends SideBenchmark> benchmark, Twinned program)
      throws RunnerException {
    Trial ours = new Trial(benchmark, "run").with("program", program).with("handWritten", false);
    Trial twin = new Trial(benchmark, "run").with("program", program).with("handWritten", true);
    Trial.alternate(ours, twin);
    return new Result(
        program.label(), ours.median(), twin.median(), ours.kilobytes(), twin.kilobytes());
  }

  protected abstract Twinned program();

  @Setup
  public void prepare() {
    task = handWritten ? program().inJava() : program().inMercury();
  }

  @Benchmark
  public @Nullable Object run() {
    return requireNonNull(task).work().get();
  }
}
