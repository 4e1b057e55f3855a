package dev.cinnabar.benchmarks.trial;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.driver.jvm.Launcher;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The runs of one benchmark, each in a JVM of its own with the flags of {@code cinnabar run}. */
public final class Trial {
  private static final int ROUNDS = Integer.getInteger("rounds", 3);

  private final OptionsBuilder options = new OptionsBuilder();
  private final List<Double> times = new ArrayList<>();
  private double allocatedBytes;

  public Trial(Class<?> benchmark, String method) {
    options
        .include(benchmark.getName() + "." + method)
        .forks(1)
        .jvmArgs(Launcher.jvmFlags().toArray(String[]::new))
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  /** Runs trials in turn, so that a slow spell of the machine falls on all of them. */
  public static void alternate(Trial... trials) throws RunnerException {
    for (int round = 0; round < ROUNDS; round++) {
      for (Trial trial : trials) {
        trial.run();
      }
    }
  }

  public Trial with(String parameter, Object value) {
    options.param(
        parameter, value instanceof Enum<?> constant ? constant.name() : value.toString());
    return this;
  }

  public Trial run() throws RunnerException {
    RunResult result = new Runner(options.build()).runSingle();
    BenchmarkResult all = result.getAggregatedResult();
    all.getIterationResults().forEach(each -> times.add(each.getPrimaryResult().getScore()));
    allocatedBytes =
        requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
    return this;
  }

  /** The median of the iterations so far, in the benchmark's unit. */
  public double median() {
    return times.stream().sorted().toList().get(times.size() / 2);
  }

  /** What one operation allocates. */
  public double kilobytes() {
    return allocatedBytes / 1000;
  }
}
