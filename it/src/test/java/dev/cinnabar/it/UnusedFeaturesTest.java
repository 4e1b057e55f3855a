package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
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
