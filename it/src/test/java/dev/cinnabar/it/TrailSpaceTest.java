package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A commit tidies the trail, so a loop of commits runs in constant space. */
class TrailSpaceTest {
  /** Each round makes five updates. */
  private static final int ROUNDS = 20_000_000;

  @Test
  void aHundredMillionCommittedUpdatesFitASmallHeap() throws IOException {
    Path source = GoldenCase.PROGRAMS.resolve("library/committed_updates.m").toAbsolutePath();
    try (Scratch folder = new Scratch()) {
      assertEquals(
          new Outcome(0, "", ""),
          Outcome.of(folder.path(), "build", "-o", "app.jar", source.toString()));
      assertEquals(
          new Outcome(0, "{{%d, %<d, %<d}, {0, 0, 0}}\n".formatted(ROUNDS), ""),
          Outcome.ofJava(folder.path(), "-Xmx32m", "-jar", "app.jar", Integer.toString(ROUNDS)));
    }
  }
}
