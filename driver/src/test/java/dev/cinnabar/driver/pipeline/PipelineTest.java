package dev.cinnabar.driver.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.cinnabar.driver.files.ClassPath;
import dev.cinnabar.driver.files.CompiledModules;
import dev.cinnabar.driver.files.SourceReader;
import dev.cinnabar.frontend.declaration.LanguageOptions;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class PipelineTest {
  private static Job job(Observer observer) {
    ClassPath none = new ClassPath(List.of());
    Request request =
        new Request(
            List.of(),
            List.of(),
            new SourceReader(Path.of("")),
            new CompiledModules(none, none),
            LanguageOptions.DEFAULT,
            true,
            "p",
            true,
            observer);
    return new Job(request, new Diagnostics());
  }

  @Test
  void theObserverSeesEachFormInTurn() {
    List<String> dumps = new ArrayList<>();
    Observer observer =
        new Observer() {
          @Override
          public void finished(String pass, Duration time, Supplier<String> form) {
            dumps.add(pass + " " + form.get());
          }
        };
    Pipeline<Integer, Integer> pipeline =
        Pipeline.<Integer>start().then("double", (n, job) -> 2 * n).then("next", (n, job) -> n + 1);
    assertEquals(7, pipeline.run(3, job(observer)));
    assertEquals(List.of("double 6\n", "next 7\n"), dumps);
  }

  @Test
  void aCrashNamesItsPassAndItsPredicate() {
    Pipeline<Integer, Integer> pipeline =
        Pipeline.<Integer>start()
            .then("divide", (n, job) -> CompilerFault.about("predicate p/1", () -> 1 / n));
    CompilerFault fault =
        assertThrows(CompilerFault.class, () -> pipeline.run(0, job(Observer.NONE)));
    assertEquals("pass divide, predicate p/1", fault.getMessage());
    assertEquals(ArithmeticException.class, fault.getCause().getClass());
  }
}
