package dev.cinnabar.benchmarks.api;

import dev.cinnabar.benchmarks.Tariff;
import dev.cinnabar.benchmarks.internal.TariffModule;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Calls one small function with scalar arguments, through its public method and its internal one.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class CallBenchmark {
  private static final int ROUNDS = 3;

  // Not final, so that the JIT cannot fold the call away.
  private long base = 250;
  private long quantity = 4;
  private String code = "SPRING";

  @Benchmark
  public long throughApi() {
    return Tariff.price(base, quantity, code);
  }

  @Benchmark
  public long internal() {
    return TariffModule.price(base, quantity, code);
  }

  /** The two take turns, so that a slow spell of the machine falls on both. */
  public static void main(String[] arguments) throws RunnerException {
    double api = 0;
    double internal = 0;
    for (int round = 0; round < ROUNDS; round++) {
      api += measure("throughApi") / ROUNDS;
      internal += measure("internal") / ROUNDS;
    }
    System.out.printf(
        Locale.ROOT, "API %.2f ns, internal %.2f ns, ratio %.2f%n", api, internal, api / internal);
  }

  private static double measure(String method) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(CallBenchmark.class.getName() + "." + method)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    return new Runner(options.build()).runSingle().getPrimaryResult().getScore();
  }
}
