package dev.cinnabar.benchmarks.speed;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.benchmarks.prolog.Swipl;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Prints the time of each program over that of its twin. The arguments can name some programs. */
public final class Ratios {
  /** The versions take turns, so that a slow spell of the machine falls on both. */
  private static final int ROUNDS = Integer.getInteger("rounds", 3);

  /** The measurements of one version of a program. */
  private static final class Samples {
    final List<Double> microseconds = new ArrayList<>();
    double kilobytes;

    void measure(Program program, boolean handWritten) throws RunnerException {
      OptionsBuilder options = new OptionsBuilder();
      options
          .include(ProgramBenchmark.class.getName())
          .param("program", program.name())
          .param("handWritten", Boolean.toString(handWritten))
          .addProfiler(GCProfiler.class)
          .shouldFailOnError(true)
          .verbosity(VerboseMode.SILENT);
      RunResult result = new Runner(options.build()).runSingle();
      for (IterationResult iteration : result.getAggregatedResult().getIterationResults()) {
        microseconds.add(iteration.getPrimaryResult().getScore());
      }
      kilobytes =
          requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore() / 1000;
    }

    double median() {
      return microseconds.stream().sorted().toList().get(microseconds.size() / 2);
    }
  }

  private Ratios() {}

  public static void main(String[] names)
      throws RunnerException, IOException, InterruptedException {
    List<Program> programs =
        names.length == 0
            ? List.of(Program.values())
            : Arrays.stream(names)
                .map(name -> Program.valueOf(name.toUpperCase(Locale.ROOT)))
                .toList();
    programs.forEach(Program::checkAgreement);
    boolean hasProlog = Swipl.isInstalled();
    if (!hasProlog) {
      System.err.println("swipl is not installed, so the Prolog twins are skipped.");
    }
    System.out.println(
        "| program | Cinnabar, µs | Java, µs | ratio | Cinnabar, kB | Java, kB | Prolog / Cinnabar |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|");
    double logarithms = 0;
    for (Program program : programs) {
      Samples ours = new Samples();
      Samples twin = new Samples();
      for (int round = 0; round < ROUNDS; round++) {
        ours.measure(program, false);
        twin.measure(program, true);
      }
      double ratio = ours.median() / twin.median();
      logarithms += Math.log(ratio);
      Optional<Double> prolog = hasProlog ? Prolog.microseconds(program) : Optional.empty();
      System.out.printf(
          Locale.ROOT,
          "| %s | %.0f | %.0f | %.2f | %.0f | %.0f | %s |%n",
          program,
          ours.median(),
          twin.median(),
          ratio,
          ours.kilobytes,
          twin.kilobytes,
          prolog.map(time -> Long.toString(Math.round(time / ours.median()))).orElse(""));
    }
    System.out.printf(
        Locale.ROOT,
        "| geometric mean | | | %.2f | | | |%n",
        Math.exp(logarithms / programs.size()));
  }
}
