package dev.cinnabar.benchmarks.everyday;

import dev.cinnabar.benchmarks.results.Result;
import dev.cinnabar.benchmarks.results.ResultsFile;
import dev.cinnabar.benchmarks.speed.SideBenchmark;
import dev.cinnabar.benchmarks.speed.Twinned;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Prints the time of each everyday program over that of its twin, and saves the results. The
 * arguments can name some programs.
 */
public final class JobRatios {
  private JobRatios() {}

  public static void main(String[] names) throws RunnerException, IOException {
    List<Job> jobs = Twinned.chosen(Job.values(), names);
    Path file = ResultsFile.location().toAbsolutePath().normalize();
    Files.createDirectories(file.getParent());
    jobs.forEach(Job::checkAgreement);
    System.out.println(Result.HEADINGS);
    System.out.println(Result.ALIGNMENTS);
    List<Result> results = new ArrayList<>();
    for (Job job : jobs) {
      Result result = SideBenchmark.measure(JobBenchmark.class, job);
      System.out.println(result.row());
      results.add(result);
    }
    System.out.println(Result.meanRow(results));
    Files.writeString(file, ResultsFile.format(results));
    System.err.println("The results are in " + file);
  }
}
