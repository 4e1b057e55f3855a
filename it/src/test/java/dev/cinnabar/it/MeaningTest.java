package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Random relations have the solutions that a naive evaluator finds. It shares nothing with the
 * compiler, so this sees faults that -O0 has too. {@code -Dseeds=N} runs more.
 */
class MeaningTest {
  @TestFactory
  Stream<DynamicTest> compiledRelationsHaveTheirSolutions() {
    return Seeds.tests(5, MeaningTest::check);
  }

  private static void check(long seed) throws IOException {
    RandomRelations program = new RandomRelations(seed);
    try (Scratch folder = new Scratch()) {
      folder.write("relations.m", program.source());
      for (Outcome outcome :
          List.of(
              Outcome.of(folder.path(), "run", "--verbose", "-O0", "relations.m"),
              Outcome.of(folder.path(), "run", "--verbose", "relations.m"))) {
        assertEquals(0, outcome.status(), outcome::err);
        assertEquals(program.output(), outcome.out());
      }
    }
  }
}
