package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Every program under it/programs gives what is written beside it. */
@Execution(ExecutionMode.CONCURRENT)
class GoldenTest {
  private static final Pattern EXPECTATION = Pattern.compile("\\.(out|err|java)$");

  @TestFactory
  List<DynamicTest> programs() throws IOException {
    String only = System.getProperty("golden.only", "");
    try (Stream<Path> files = Files.walk(GoldenCase.PROGRAMS)) {
      List<DynamicTest> tests =
          files
              .map(file -> EXPECTATION.matcher(file.toString()))
              .filter(Matcher::find)
              .map(match -> Path.of(match.replaceFirst("")))
              .distinct()
              .sorted()
              .map(GoldenCase::new)
              .filter(each -> each.name().contains(only))
              .flatMap(GoldenTest::testsOf)
              .toList();
      assertFalse(tests.isEmpty(), "no program's name contains " + only);
      return tests;
    }
  }

  private static Stream<DynamicTest> testsOf(GoldenCase program) {
    Stream.Builder<DynamicTest> tests = Stream.builder();
    if (program.has(".caller")) {
      tests.add(dynamicTest(program.name(), () -> program.call(true)));
      tests.add(dynamicTest(program.name() + " -O0", () -> program.call(false)));
    } else if (program.has(".out")) {
      tests.add(dynamicTest(program.name(), program::run));
    } else if (program.has(".err")) {
      tests.add(dynamicTest(program.name(), program::check));
    }
    if (program.has(".java")) {
      tests.add(dynamicTest(program.name() + " as Java", program::translate));
    }
    return tests.build();
  }
}
