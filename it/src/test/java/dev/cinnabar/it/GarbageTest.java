package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loops that should make no objects run without a collector, and without escape analysis. */
class GarbageTest {
  /** One object in each round would fill the heap. */
  private static final String ROUNDS = "3000000";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "codegen/several_outputs",
        "optimiser/unbuilt_records",
        "reuse/owned_lists",
        "reuse/balanced_trees"
      })
  void millionsOfRoundsNeedNoCollector(String name) throws IOException {
    String source = GoldenCase.PROGRAMS.resolve(name + ".m").toAbsolutePath().toString();
    try (Scratch folder = new Scratch()) {
      assertEquals(
          new Outcome(0, "", ""), Outcome.of(folder.path(), "build", "-o", "app.jar", source));
      assertEquals(
          new Outcome(0, Files.readString(GoldenCase.PROGRAMS.resolve(name + ".out")), ""),
          Outcome.ofJava(
              folder.path(),
              "-XX:+UnlockExperimentalVMOptions",
              "-XX:+UseEpsilonGC",
              "-XX:-DoEscapeAnalysis",
              "-Xlog:disable",
              "-Xmx32m",
              "-jar",
              "app.jar",
              ROUNDS));
    }
  }
}
