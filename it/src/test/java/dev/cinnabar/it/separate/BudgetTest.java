package dev.cinnabar.it.separate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cinnabar.it.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the optimiser does for one procedure does not depend on how many others its module has. */
class BudgetTest {
  private static final String PIPELINE =
      """
      :- interface.
      :- func score#(int, list(int)) = int.
      :- implementation.
      score#(Offset, Numbers) =
          foldl(func(X, Sum) = Sum + X, map(func(X) = X * # + Offset, filter((pred(X::in) is semidet :- X > #), Numbers)), 0).
      """;

  @Test
  void aModuleWith150PipelinesFusesAllOfThem(@TempDir Path folder) throws IOException {
    String pipelines =
        IntStream.range(0, 150)
            .mapToObj(index -> PIPELINE.replace("#", "" + index))
            .collect(Collectors.joining());
    Files.writeString(
        folder.resolve("many.m"),
        ":- module many.\n:- interface.\n:- import_module list.\n:- implementation.\n:- import_module int.\n"
            + pipelines);
    Outcome outcome =
        Outcome.of(
            folder,
            "translate",
            "-d",
            "java",
            "--dump-after",
            "lower",
            "--dump-after",
            "inputs",
            "many.m");
    assertEquals(0, outcome.status(), outcome::err);
    String optimised = outcome.out().substring(outcome.out().lastIndexOf("many.score0#f2("));
    assertEquals(
        150, Pattern.compile("(?m)^many\\.score\\d+#f2\\(").matcher(optimised).results().count());
    assertTrue(outcome.out().contains("list.map"));
    assertFalse(optimised.contains("list."), "a pipeline still calls the library");
    assertFalse(optimised.contains("build"), "a pipeline still builds a list or a closure");
  }
}
