package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The passes for tabling, trailing and parallelism leave alone a program that uses none of them.
 */
class UnusedFeaturesTest {
  @ParameterizedTest
  @CsvSource({
    "queens, false",
    "calculator, false",
    "route_planner, false",
    "shapes, false",
    "word_count, false",
    "points_to, true",
    "zebra, true"
  })
  void proceduresChangeOnlyIfTheyUseAFeature(String sample, boolean usesOne) {
    assertEquals(usesOne, !dump(sample, "effects").equals(dump(sample, "parallel")));
  }

  @Test
  void aModuleGetsChoicePointsOnlyIfImportsConnectItToTheTrail() throws IOException {
    assertFalse(javaOfChoiceBeside("").contains("Trail"));
    assertTrue(javaOfChoiceBeside(":- import_module choice.").contains("Trail"));
  }

  /** The Java for a module that tries a closure, when built with one that uses the trail. */
  private static String javaOfChoiceBeside(String imports) throws IOException {
    try (Scratch folder = new Scratch()) {
      folder.write(
          "choice.m",
          """
          :- module choice.
          :- interface.
          :- impure pred pick((impure pred(int))::in(pred(in) is semidet), int::out) is det.
          :- implementation.
          pick(Test, N) :- ( if impure Test(1) then N = 1 else N = 0 ).
          """);
      folder.write(
          "counting.m",
          """
          :- module counting.
          :- interface.
          :- impure pred mark is det.
          :- implementation.
          %s
          :- mutable(marks, int, 0, ground, [trailed]).
          mark :- impure set_marks(1).
          """
              .formatted(imports));
      Outcome outcome =
          Outcome.of(folder.path(), "translate", "-d", "out", "choice.m", "counting.m");
      assertEquals(0, outcome.status(), outcome::err);
      String file =
          folder.list().stream()
              .filter(name -> name.endsWith("ChoiceModule.java"))
              .findFirst()
              .orElseThrow();
      return Files.readString(folder.path().resolve(file));
    }
  }

  private static String dump(String sample, String pass) {
    try (Scratch java = new Scratch()) {
      Outcome outcome =
          Outcome.of(
              GoldenCase.SAMPLES,
              "translate",
              "-O0",
              "--dump-after",
              pass,
              "-d",
              java.path().toString(),
              sample + ".m");
      assertEquals(0, outcome.status(), outcome::err);
      return outcome.out();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
