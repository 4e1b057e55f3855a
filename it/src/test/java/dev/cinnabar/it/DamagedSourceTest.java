package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** However a program is damaged, the compiler translates it or explains: it never crashes. */
class DamagedSourceTest {
  private static final Pattern TOKEN =
      Pattern.compile("%.*|\"(?:\\\\.|[^\"\\\\])*\"|\\w+|[-+*/\\\\^<>=~:.?@#&$!]+|\\S");
  private static final List<Path> PROGRAMS = programs();

  private static List<Path> programs() {
    List<Path> programs = new ArrayList<>();
    for (Path folder : List.of(GoldenCase.SAMPLES, GoldenCase.PROGRAMS)) {
      try (Stream<Path> files = Files.walk(folder)) {
        files.filter(DamagedSourceTest::isRunnable).sorted().forEach(programs::add);
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
    return programs;
  }

  private static boolean isRunnable(Path file) {
    String name = file.toString();
    return name.endsWith(".m")
        && (file.startsWith(GoldenCase.SAMPLES)
            || Files.exists(Path.of(name.replaceFirst("m$", "out"))));
  }

  @Property(seed = "20260101", tries = 400, shrinking = ShrinkingMode.OFF)
  void exitsWithZeroOrOne(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Path program = PROGRAMS.get(random.nextInt(PROGRAMS.size()));
    String damaged =
        damage(new String(Files.readAllBytes(program), StandardCharsets.UTF_8), random);
    try (Scratch folder = new Scratch()) {
      String name = program.getFileName().toString();
      folder.write(name, damaged);
      String imports = program.toAbsolutePath().getParent().toString();
      Outcome outcome =
          Outcome.of(
              folder.path(),
              "translate",
              "--verbose",
              "--infer-all",
              "-I",
              imports,
              "-d",
              "java",
              name);
      int expected = outcome.err().contains(" error: ") ? 1 : 0;
      assertEquals(expected, outcome.status(), () -> outcome.err() + damaged);
    }
  }

  /** Drops a token, doubles it, or swaps it with the next one or with one of its kind nearby. */
  private static String damage(String text, Random random) {
    List<MatchResult> tokens =
        TOKEN.matcher(text).results().filter(token -> !token.group().startsWith("%")).toList();
    int index = random.nextInt(tokens.size() - 1);
    MatchResult token = tokens.get(index);
    String before = text.substring(0, token.start());
    return switch (random.nextInt(4)) {
      case 0 -> before + text.substring(token.end());
      case 1 -> before + token.group() + " " + text.substring(token.start());
      case 2 -> swap(text, token, tokens.get(index + 1));
      default ->
          // This mostly leaves the syntax whole, and so reaches the later passes.
          tokens.stream()
              .skip(index + 1L)
              .filter(other -> kind(other) == kind(token) && !other.group().equals(token.group()))
              .findFirst()
              .map(other -> swap(text, token, other))
              .orElse(before);
    };
  }

  private static int kind(MatchResult token) {
    return Character.getType(token.group().charAt(0));
  }

  private static String swap(String text, MatchResult first, MatchResult second) {
    return text.substring(0, first.start())
        + second.group()
        + text.substring(first.end(), second.start())
        + first.group()
        + text.substring(second.end());
  }
}
