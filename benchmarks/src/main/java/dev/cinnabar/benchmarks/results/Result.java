package dev.cinnabar.benchmarks.results;

import java.util.List;
import java.util.Locale;

/** What one call of a program costs, and what one call of its twin in Java does. */
public record Result(
    String program,
    double microseconds,
    double javaMicroseconds,
    double kilobytes,
    double javaKilobytes) {
  public static final String HEADINGS =
      "| program | Cinnabar, µs | Java, µs | ratio | Cinnabar, kB | Java, kB |";
  public static final String ALIGNMENTS = "|---|--:|--:|--:|--:|--:|";

  public static double geometricMean(List<Result> results) {
    return Math.exp(
        results.stream().mapToDouble(result -> Math.log(result.ratio())).average().orElseThrow());
  }

  /** The last row of a Markdown table. */
  public static String meanRow(List<Result> results) {
    return String.format(Locale.ROOT, "| geometric mean | | | %.2f | | |", geometricMean(results));
  }

  public double ratio() {
    return microseconds / javaMicroseconds;
  }

  /** A row of a Markdown table. */
  public String row() {
    return String.format(
        Locale.ROOT,
        "| %s | %.0f | %.0f | %.2f | %.0f | %.0f |",
        program,
        microseconds,
        javaMicroseconds,
        ratio(),
        kilobytes,
        javaKilobytes);
  }
}
