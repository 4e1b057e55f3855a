package dev.cinnabar.benchmarks.speed;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ProgramTest {
  @TestFactory
  Stream<DynamicTest> eachProgramAgreesWithItsTwin() {
    return Arrays.stream(Program.values())
        .map(
            each ->
                DynamicTest.dynamicTest(
                    each.name(),
                    () -> assertEquals(each.inJava().answer(), each.inMercury().answer())));
  }

  @Test
  void nineQueensHaveTheKnownNumberOfSolutions() {
    assertEquals(352, Program.QUEENS.inMercury().answer());
  }
}
