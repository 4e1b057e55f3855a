package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Clauses on which a careless mode analysis takes cubic or exponential time, and so times out. */
class LongClauseTest {
  private static final int GOALS = 2_000;

  private static String repeat(IntFunction<String> goal) {
    return IntStream.range(0, GOALS).mapToObj(goal).collect(Collectors.joining(",\n", "", ",\n"));
  }

  private static void assertChecks(String imports, String body) throws IOException {
    try (Scratch folder = new Scratch()) {
      folder.write("long.m", Programs.main("long", imports, body));
      assertEquals(new Outcome(0, "", ""), Outcome.of(folder.path(), "check", "long.m"));
    }
  }

  @Test
  void aListThatEachConditionMayExtend() throws IOException {
    String steps = repeat(n -> "( if %d > 1 then !:L = [%<d | !.L] else true )".formatted(n));
    assertChecks("int, list", "some [!L] ( !:L = [], " + steps + "io.print(!.L, !IO) )");
  }

  @Test
  void goalsThatEachWaitForTheNext() throws IOException {
    String steps = repeat(n -> "X%d = [1 | X%d]".formatted(n, n + 1));
    assertChecks("list", steps + "X" + GOALS + " = [], io.print(X0, !IO)");
  }

  @Test
  void aTermThatDoublesAtEachStep() throws IOException {
    String steps = repeat(n -> "X%d = n(X%d, X%<d)".formatted(n + 1, n));
    assertChecks(
        "", "X0 = l, " + steps + "io.print(X" + GOALS + ", !IO).\n:- type t ---> l ; n(t, t)");
  }

  @Test
  void aHugeListLiteralNeedsLittleHeap() throws IOException {
    try (Scratch folder = new Scratch()) {
      String list = "[" + "'a', 'b', ".repeat(100_000) + "'c']";
      folder.write(
          "long.m", Programs.main("long", "list", "io.print(" + list + " : list(character), !IO)"));
      assertEquals(
          new Outcome(0, "", ""),
          Outcome.ofCompilerProcess(folder.path(), List.of("-Xmx160m"), "check", "long.m"));
    }
  }
}
