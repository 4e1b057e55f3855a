package dev.cinnabar.benchmarks.speed;

import dev.cinnabar.benchmarks.prolog.Swipl;
import dev.cinnabar.benchmarks.results.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.runner.RunnerException;

/** Prints the time of each program over that of its twin. The arguments can name some programs. */
public final class Ratios {

  private Ratios() {}

  public static void main(String[] names)
      throws RunnerException, IOException, InterruptedException {
    List<Program> programs = Twinned.chosen(Program.values(), names);
    programs.forEach(Program::checkAgreement);
    boolean hasProlog = Swipl.isInstalled();
    if (!hasProlog) {
      System.err.println("swipl is not installed, so the Prolog twins are skipped.");
    }
    System.out.println(Result.HEADINGS + " Prolog / Cinnabar |");
    System.out.println(Result.ALIGNMENTS + "--:|");
    List<Result> results = new ArrayList<>();
    for (Program program : programs) {
      Result result = SideBenchmark.measure(ProgramBenchmark.class, program);
      Optional<Double> prolog = hasProlog ? Prolog.microseconds(program) : Optional.empty();
      String lead =
          prolog.map(time -> Long.toString(Math.round(time / result.microseconds()))).orElse("");
      System.out.println(result.row() + " " + lead + " |");
      results.add(result);
    }
    System.out.println(Result.meanRow(results) + " |");
  }
}
