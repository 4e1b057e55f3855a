package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Parallel conjunctions give the sequential result. {@code -Dseeds=N} runs more programs. */
class ParallelTest {
  @TestFactory
  Stream<DynamicTest> everyWorkerCountGivesTheSequentialResult() {
    return Seeds.tests(2, ParallelTest::compare);
  }

  private static void compare(long seed) throws IOException {
    String program = RandomConjunctions.of(seed);
    try (Scratch folder = new Scratch()) {
      folder.write("conjunctions.m", program.replace('&', ','));
      Outcome sequential = Outcome.of(folder.path(), "run", "--verbose", "conjunctions.m");
      assertEquals(0, sequential.status(), sequential::err);
      assertTrue(
          sequential.out().contains("exception(") && sequential.out().contains("succeeded("));
      folder.write("conjunctions.m", program);
      build(folder, "conjunctions.m");
      for (int workers : List.of(1, 2, 8)) {
        assertEquals(
            new Outcome(0, sequential.out(), ""), run(folder, workers), workers + " workers");
      }
    }
  }

  /** A task for each element, or a frame, would not fit. */
  @Test
  void longLoopNeedsLittleMemoryAndLittleStack() throws IOException {
    try (Scratch folder = new Scratch()) {
      folder.write(
          "sums.m",
          """
          :- module sums.
          :- interface.
          :- import_module list.
          :- pred squares(list(int)::in, list(int)::out) is det.
          :- pred sum(int::in, int::in, int::out) is det.
          :- func numbers(int) = list(int).
          :- func total(int) = int.
          :- implementation.
          :- import_module int.
          squares([], []).
          squares([X | Xs], [Y | Ys]) :- Y = X * X & squares(Xs, Ys).
          sum(N, !S) :- ( if N = 0 then true else !:S = !.S + N & sum(N - 1, !S) ).
          numbers(N) = 1 .. N.
          total(N) = foldl(plus, Squares, 0) :- squares(numbers(N), Squares).
          """);
      folder.write(
          "Caller.java",
          """
          import dev.cinnabar.runtime.Workers;
          import java.util.concurrent.ForkJoinPool;
          import mercury.internal.SumsModule;

          class Caller {
            public static void main(String[] arguments) {
              // A pool's threads have ordinary stacks, and the internal class never retries.
              Workers.use(new ForkJoinPool(2));
              System.out.println(
                  arguments[0].equals("map") ? SumsModule.total$f1(1_000_000) : SumsModule.sum$3(1_000_000, 0));
            }
          }
          """);
      build(folder, "sums.m");
      assertEquals(
          new Outcome(0, "333333833333500000\n", ""),
          Outcome.ofJava(folder.path(), "-Xss512k", "-cp", "app.jar", "Caller.java", "map"));
      assertEquals(
          new Outcome(0, "500000500000\n", ""),
          Outcome.ofJava(folder.path(), "-Xmx32m", "-cp", "app.jar", "Caller.java", "sum"));
    }
  }

  @Test
  void badWorkerCountIsNamed() throws IOException {
    try (Scratch folder = new Scratch()) {
      folder.write("app.m", Programs.main("app", "", "( X = 1 & Y = 2 ), print({X, Y}, !IO)"));
      Outcome flag = Outcome.of(folder.path(), "run", "--workers=0", "app.m");
      assertEquals(2, flag.status());
      assertTrue(flag.err().contains("--workers takes a number from 1"), flag.err());
      build(folder, "app.m");
      Outcome property = run(folder, "many");
      assertEquals(1, property.status());
      assertTrue(property.err().contains("cinnabar.workers=many"), property.err());
      assertFalse(property.err().contains("\tat "), property.err());
    }
  }

  private static void build(Scratch folder, String file) {
    Outcome built = Outcome.of(folder.path(), "build", "--verbose", "-o", "app.jar", file);
    assertEquals(0, built.status(), built::err);
  }

  private static Outcome run(Scratch folder, Object workers) {
    return Outcome.ofJava(folder.path(), "-Dcinnabar.workers=" + workers, "-jar", "app.jar");
  }
}
