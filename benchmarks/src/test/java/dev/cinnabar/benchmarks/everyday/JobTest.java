package dev.cinnabar.benchmarks.everyday;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.cinnabar.benchmarks.speed.Task;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class JobTest {
  @TestFactory
  Stream<DynamicTest> eachJobAgreesWithItsTwin() {
    return forEachJob(
        job -> {
          assertEquals(job.inJava().work().get(), job.inMercury().work().get());
          assertEquals(job.inJava(2).answer(), job.inMercury(2).answer());
        });
  }

  @TestFactory
  Stream<DynamicTest> eachAnswerDependsOnTheInput() {
    return forEachJob(job -> assertNotEquals(job.inJava().answer(), job.inJava(2).answer()));
  }

  /** The timing repeats a call on one input, so neither side may update it. */
  @TestFactory
  Stream<DynamicTest> aSecondCallGivesTheSameAnswer() {
    return forEachJob(
        job -> {
          for (Task<?> task : List.of(job.inMercury(), job.inJava())) {
            long first = task.answer();
            assertEquals(first, task.answer());
          }
        });
  }

  private static Stream<DynamicTest> forEachJob(Consumer<Job> check) {
    return Stream.of(Job.values())
        .map(job -> DynamicTest.dynamicTest(job.label(), () -> check.accept(job)));
  }
}
