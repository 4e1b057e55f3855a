package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each example in these pages is part of a program that the golden tests run. */
class DocumentationTest {
  private static final Pattern EXAMPLE = Pattern.compile("(?s)```(?:mercury|java)\n(.*?)```");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/calling-from-java.md",
        "docs/calling-java.md",
        "docs/tabling.md",
        "docs/trailing.md",
        "docs/parallelism.md"
      })
  void examplesComeFromTestedPrograms(String page) throws IOException {
    StringBuilder tested = new StringBuilder();
    for (Path folder :
        List.of(
            GoldenCase.SAMPLES,
            GoldenCase.PROGRAMS.resolve("samples"),
            GoldenCase.PROGRAMS.resolve("trailing"),
            GoldenCase.PROGRAMS.resolve("java"),
            GoldenCase.PROGRAMS.resolve("parallel"))) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          tested.append(squeezed(Files.readString(file)));
        }
      }
    }
    List<String> examples =
        EXAMPLE
            .matcher(Files.readString(Path.of("..", page)))
            .results()
            .map(each -> each.group(1))
            .toList();
    assertFalse(examples.isEmpty());
    assertEquals(
        List.of(), examples.stream().filter(each -> tested.indexOf(squeezed(each)) < 0).toList());
  }

  private static String squeezed(String text) {
    return text.replaceAll("\\s+", "");
  }
}
