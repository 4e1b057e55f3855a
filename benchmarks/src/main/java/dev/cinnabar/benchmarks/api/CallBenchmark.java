package dev.cinnabar.benchmarks.api;

import dev.cinnabar.benchmarks.Tariff;
import dev.cinnabar.benchmarks.internal.TariffModule;
import dev.cinnabar.benchmarks.trial.Trial;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Calls one small function with scalar arguments, through its public method and its internal one.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class CallBenchmark {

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
    return TariffModule.price$f3(base, quantity, code);
  }

  public static void main(String[] arguments) throws RunnerException {
    Trial api = new Trial(CallBenchmark.class, "throughApi");
    Trial internal = new Trial(CallBenchmark.class, "internal");
    Trial.alternate(api, internal);
    System.out.printf(
        Locale.ROOT,
        "API %.2f ns, internal %.2f ns, ratio %.2f%n",
        api.median(),
        internal.median(),
        api.median() / internal.median());
  }
}
