package dev.cinnabar.benchmarks.speed;

import dev.cinnabar.benchmarks.prolog.Swipl;
import dev.cinnabar.benchmarks.trial.Trial;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.openjdk.jmh.runner.RunnerException;

/** Prints the time of each program over that of its twin. The arguments can name some programs. */
public final class Ratios {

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
      Trial ours = trial(program, false);
      Trial twin = trial(program, true);
      Trial.alternate(ours, twin);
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
          ours.kilobytes(),
          twin.kilobytes(),
          prolog.map(time -> Long.toString(Math.round(time / ours.median()))).orElse(""));
    }
    System.out.printf(
        Locale.ROOT,
        "| geometric mean | | | %.2f | | | |%n",
        Math.exp(logarithms / programs.size()));
  }

  private static Trial trial(Program program, boolean handWritten) {
    return new Trial(ProgramBenchmark.class, "run")
        .with("program", program)
        .with("handWritten", handWritten);
  }
}
