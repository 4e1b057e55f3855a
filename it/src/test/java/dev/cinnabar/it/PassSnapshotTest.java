package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.cinnabar.driver.graph.Compiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Each file in it/passes shows a source, then its form before and after a pass. See it/README.md.
 */
class PassSnapshotTest {
  private static final Path SNAPSHOTS = Path.of("passes");
  private static final boolean UPDATE =
      !System.getProperty("golden.update", "false").equalsIgnoreCase("false");

  private static final Pattern SOURCE = Pattern.compile("(?ms)^=== (\\w+\\.m)\n(.*?)(?=^=== |\\z)");
  private static final Pattern REPETITION = Pattern.compile("(?m)^% for N up to (\\d+):\n(.*\n)");

  /** The most lines in something that is left out because it repeats. */
  private static final int PERIOD_LIMIT = 3;

  private static final int REPEATS_SHOWN = 2;

  @TestFactory
  List<DynamicTest> passes() throws IOException {
    try (Stream<Path> files = Files.list(SNAPSHOTS)) {
      List<DynamicTest> tests =
          files
              .sorted()
              .map(file -> dynamicTest(file.getFileName().toString(), () -> check(file)))
              .toList();
      assertFalse(tests.isEmpty());
      return tests;
    }
  }

  private static void check(Path file) throws IOException {
    String sources = Files.readString(file).replaceFirst("(?s)\n=== before .*", "");
    String pass = setting(sources, "pass").orElseThrow();
    List<String> passes = Compiler.passNames();
    String before =
        dump(sources, setting(sources, "before").orElse(passes.get(passes.indexOf(pass) - 1)));
    String after = dump(sources, pass);
    assertFalse(before.isEmpty() || after.isEmpty(), "nothing is shown");
    assertNotEquals(before, after, "the pass does nothing to this source");
    String actual =
        "%s\n=== before %s\n%s\n=== after %s\n%s".formatted(sources, pass, before, pass, after);
    if (UPDATE) {
      Files.writeString(file, actual);
    }
    assertEquals(Files.readString(file), actual, file::toString);
  }

  private static Optional<String> setting(String sources, String key) {
    return Pattern.compile("(?m)^% " + key + ": (.*)")
        .matcher(sources)
        .results()
        .map(line -> line.group(1))
        .findFirst();
  }

  private static String dump(String sources, String pass) throws IOException {
    try (Scratch folder = new Scratch()) {
      List<String> command =
          new ArrayList<>(List.of("translate", "-d", "java", "--dump-after", pass));
      for (Matcher source = SOURCE.matcher(sources); source.find(); ) {
        folder.write(source.group(1), expand(source.group(2)));
        command.add(source.group(1));
      }
      Outcome outcome = Outcome.of(folder.path(), "", command);
      assertEquals(new Outcome(0, outcome.out(), ""), outcome);
      String shown = setting(sources, "show").orElse("");
      return Stream.of(outcome.out().strip().split("\n\n+"))
          .filter(part -> part.lines().findFirst().orElseThrow().contains(shown))
          .map(part -> shorten(part.lines().toList()))
          .collect(Collectors.joining("\n"));
    }
  }

  private static String expand(String source) {
    return REPETITION
        .matcher(source)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    IntStream.rangeClosed(1, Integer.parseInt(found.group(1)))
                        .mapToObj(
                            number ->
                                found.group(2).replaceAll("\\bN\\b", Integer.toString(number)))
                        .collect(Collectors.joining())));
  }

  /** Leaves out most of a long run of lines that differ only in their numbers. */
  private static String shorten(List<String> lines) {
    List<String> masked = lines.stream().map(line -> line.replaceAll("\\d+", "0")).toList();
    StringBuilder text = new StringBuilder();
    int at = 0;
    while (at < lines.size()) {
      int start = at;
      int period =
          IntStream.rangeClosed(1, PERIOD_LIMIT)
              .filter(each -> repeats(masked, start, each) > 4 * REPEATS_SHOWN)
              .findFirst()
              .orElse(0);
      int shown = Math.max(1, period * REPEATS_SHOWN);
      lines.subList(at, at + shown).forEach(line -> text.append(line).append('\n'));
      if (period > 0) {
        text.append(
            "  ... and %d more like these\n"
                .formatted(repeats(masked, at, period) - REPEATS_SHOWN));
      }
      at += period == 0 ? 1 : period * repeats(masked, at, period);
    }
    return text.toString();
  }

  /** How many times in a row the {@code period} lines from some start stand there. */
  private static int repeats(List<String> lines, int start, int period) {
    int end = Math.min(start + period, lines.size());
    while (end < lines.size() && lines.get(end).equals(lines.get(end - period))) {
      end++;
    }
    return (end - start) / period;
  }
}
