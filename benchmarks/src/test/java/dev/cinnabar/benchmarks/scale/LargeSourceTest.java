package dev.cinnabar.benchmarks.scale;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class LargeSourceTest {
  /** Large enough that each kind is packed, tabulated or split. */
  private static final int SIZE = 1200;

  @TestFactory
  Stream<DynamicTest> eachKindPrintsItsAnswer(@TempDir Path folder) {
    return Arrays.stream(LargeSource.values())
        .flatMap(
            kind ->
                Stream.of(
                    DynamicTest.dynamicTest(
                        kind.name(),
                        () -> assertDoesNotThrow(() -> Build.measure(kind, SIZE, folder))),
                    DynamicTest.dynamicTest(
                        kind + " -O0",
                        () -> assertDoesNotThrow(() -> Build.measure(kind, SIZE, folder, "-O0")))));
  }
}
