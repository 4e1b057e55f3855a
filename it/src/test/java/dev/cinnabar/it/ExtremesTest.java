package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The longest loops and deepest recursions run from a plain jar, in a heap of 1 GB. */
class ExtremesTest {
  @Test
  void eachRunEnds() throws IOException {
    try (Scratch folder = new Scratch()) {
      String jar = folder.path().resolve("extremes.jar").toString();
      Outcome built =
          Outcome.of(GoldenCase.PROGRAMS.resolve("codegen"), "build", "-o", jar, "extremes.m");
      assertEquals(new Outcome(0, "", ""), built);
      Map.of(
              "mutual",
              "3000000000",
              "lists",
              "'<'",
              "deep",
              "1000000",
              "solutions",
              "125000000250000000")
          .forEach(
              (run, answer) ->
                  assertEquals(
                      new Outcome(0, answer + "\n", ""),
                      Outcome.ofJava(folder.path(), "-Xmx1g", "-jar", jar, run),
                      run));
    }
  }
}
