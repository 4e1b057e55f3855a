package dev.cinnabar.benchmarks.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Results as CSV, with a line for each program. The ratios follow from the times. */
public final class ResultsFile {
  private static final List<String> COLUMNS =
      List.of("program", "cinnabar_us", "java_us", "cinnabar_kb", "java_kb");
  private static final String HEADER = String.join(",", COLUMNS);

  /** A quoted or a bare field, and the comma after it. */
  private static final Pattern FIELD =
      Pattern.compile("\\G(?:\\s*\"((?:[^\"]|\"\")*+)\"\\s*|([^\",]*)),");

  private ResultsFile() {}

  /** The file that the {@code run} script has chosen. */
  public static Path location() {
    return Path.of(System.getProperty("results", "everyday.csv"));
  }

  public static String format(List<Result> results) {
    StringBuilder text = new StringBuilder(HEADER + "\n");
    for (Result result : results) {
      text.append(
          String.format(
              Locale.ROOT,
              "%s,%.1f,%.1f,%.1f,%.1f\n",
              quoted(result.program()),
              result.microseconds(),
              result.javaMicroseconds(),
              result.kilobytes(),
              result.javaKilobytes()));
    }
    return text.toString();
  }

  private static String quoted(String name) {
    return name.contains(",") || name.contains("\"")
        ? '"' + name.replace("\"", "\"\"") + '"'
        : name;
  }

  /** Throws an {@link IllegalArgumentException} that names the line of a mistake. */
  static List<Result> parse(String text) {
    List<String> lines = text.replaceFirst("^\uFEFF", "").lines().toList();
    List<Result> results = new ArrayList<>();
    boolean pastHeader = false;
    for (int index = 0; index < lines.size(); index++) {
      try {
        List<String> fields = fields(lines.get(index));
        if (fields.stream().allMatch(String::isEmpty)) {
          continue;
        }
        if (pastHeader) {
          results.add(result(fields));
        } else if (!fields.equals(COLUMNS)) {
          throw new IllegalArgumentException("expected the header " + HEADER);
        }
        pastHeader = true;
      } catch (IllegalArgumentException mistake) {
        throw new IllegalArgumentException(
            "line " + (index + 1) + ": " + mistake.getMessage(), mistake);
      }
    }
    if (results.isEmpty()) {
      throw new IllegalArgumentException("there are no results");
    }
    return results;
  }

  private static List<String> fields(String line) {
    List<String> fields = new ArrayList<>();
    int end = 0;
    for (Matcher field = FIELD.matcher(line + ","); field.find(); end = field.end()) {
      String quoted = field.group(1);
      fields.add(quoted == null ? field.group(2).strip() : quoted.replace("\"\"", "\""));
    }
    if (end <= line.length()) {
      throw new IllegalArgumentException("a quotation mark is out of place");
    }
    return fields;
  }

  private static Result result(List<String> fields) {
    if (fields.size() != COLUMNS.size()) {
      throw new IllegalArgumentException(
          "expected " + COLUMNS.size() + " fields, but found " + fields.size());
    }
    Result result =
        new Result(
            fields.get(0),
            amount(fields.get(1)),
            amount(fields.get(2)),
            amount(fields.get(3)),
            amount(fields.get(4)));
    if (!(result.ratio() > 0 && Double.isFinite(result.ratio()))) {
      throw new IllegalArgumentException("both times must be above zero");
    }
    return result;
  }

  private static double amount(String field) {
    if (!field.matches("\\d+(\\.\\d*)?([eE][-+]?\\d+)?")) {
      throw new IllegalArgumentException(
          "expected a number such as 12.5, but found `" + field + "`");
    }
    return Double.parseDouble(field);
  }
}
