package dev.cinnabar.driver.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.cinnabar.frontend.diagnostic.CompilerFault;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class PipelineTest {
  private static final List<ModuleJob> TWO_JOBS = Collections.nCopies(2, null);
  private static final Form<Integer> NUMBERS = Form.printedBy(String::valueOf);

  @Test
  void theObserverSeesEachFormInTurn() {
    List<String> dumps = new ArrayList<>();
    Observer observer =
        new Observer() {
          @Override
          public boolean wantsForm(String pass) {
            return true;
          }

          @Override
          public void finished(String pass, Duration time, Supplier<String> form) {
            dumps.add(pass + " " + form.get());
          }
        };
    Pipeline<Integer, Integer> pipeline =
        Pipeline.<Integer>start()
            .then("double", (n, job) -> 2 * n, NUMBERS)
            .then("next", (n, job) -> n + 1, NUMBERS);
    assertEquals(
        List.of(7, 11), Batch.of(List.of(3, 5), TWO_JOBS, observer).through(pipeline).run());
    assertEquals(List.of("double 6\n10", "next 7\n11"), dumps);
  }

  @Test
  void aCrashNamesItsPassAndItsPredicate() {
    Pipeline<Integer, Integer> pipeline =
        Pipeline.<Integer>start()
            .then("divide", (n, job) -> CompilerFault.about("predicate p/1", () -> 1 / n), NUMBERS);
    CompilerFault fault =
        assertThrows(
            CompilerFault.class,
            () -> Batch.of(List.of(1, 0), TWO_JOBS, Observer.NONE).through(pipeline).run());
    assertEquals("pass divide, predicate p/1", fault.getMessage());
    assertEquals(ArithmeticException.class, fault.getCause().getClass());
  }

  @Test
  void aBrokenInvariantIsBlamedOnThePassThatBrokeIt() {
    Form<Integer> positive =
        new Form<>(String::valueOf, (number, job) -> Objects.checkIndex(number, 100));
    Pipeline<Integer, Integer> pipeline =
        Pipeline.<Integer>start()
            .then("negate", (n, job) -> -n, positive)
            .then("restore", (n, job) -> -n, positive);
    assertEquals(
        "pass negate",
        assertThrows(
                CompilerFault.class,
                () -> Batch.of(List.of(1, 2), TWO_JOBS, Observer.NONE).through(pipeline).run())
            .getMessage());
  }
}
