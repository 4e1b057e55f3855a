package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Random programs print the same with and without optimisation. {@code -Dseeds=N} runs more. */
class OptimiserTest {
  @TestFactory
  Stream<DynamicTest> optimisationChangesNoOutput() {
    return Seeds.tests(3, OptimiserTest::compare);
  }

  private static void compare(long seed) throws IOException {
    try (Scratch folder = new Scratch()) {
      folder.write("random_program.m", RandomProgram.of(seed));
      Outcome plain = Outcome.of(folder.path(), "run", "--verbose", "-O0", "random_program.m");
      assertEquals(0, plain.status(), plain::err);
      assertFalse(plain.out().isBlank());
      Outcome optimised = Outcome.of(folder.path(), "run", "--verbose", "random_program.m");
      assertEquals(plain.out(), optimised.out(), optimised::err);
    }
  }
}
