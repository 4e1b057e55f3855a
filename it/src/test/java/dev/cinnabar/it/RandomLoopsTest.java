package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Random loops that count through an array give the same sums with and without {@code -O0}. Their
 * numbers lie around the limits of what a copy in 32 bits accepts, and of what it can hold.
 */
class RandomLoopsTest {
  private static final int LOOPS = 60;
  private static final int CALLS = 12;
  private static final List<Long> LANDMARKS =
      List.of(0L, 0L, 0L, 1L << 16, (1L << 28) - 9, 1L << 28, (1L << 31) - 3, 1L << 32);

  @TestFactory
  Stream<DynamicTest> narrowCountersChangeNoSum() {
    return Seeds.tests(2, seed -> compare(program(new Random(seed))));
  }

  private static void compare(String program) throws IOException {
    try (Scratch folder = new Scratch()) {
      folder.write("loops.m", program);
      Outcome plain = Outcome.of(folder.path(), "run", "-O0", "loops.m");
      assertEquals(0, plain.status(), plain::err);
      assertEquals(plain, Outcome.of(folder.path(), "run", "loops.m"));
      Outcome dump =
          Outcome.of(
              folder.path(), "translate", "-d", "java", "--dump-after", "counters", "loops.m");
      long copies = dump.out().lines().filter(line -> line.matches("\\S*narrow\\(.*")).count();
      assertTrue(copies >= LOOPS / 6, copies + " loops have copies");
    }
  }

  private static String program(Random random) {
    String calls =
        IntStream.range(0, LOOPS)
            .mapToObj(
                at ->
                    "list.foldl(func({I, J, M, N}, Sum) = loop%d(Array, I, J, M, N, 40, Sum), Starts, 0)"
                        .formatted(at))
            .collect(Collectors.joining(",\n", "[", "]"));
    String starts = Stream.generate(() -> start(random)).limit(CALLS).toList().toString();
    String body =
        "Array = array.from_list(1 .. 9), Starts = %s,\nio.write_list(%s, \"\\n\", io.write_int, !IO)"
            .formatted(starts, calls);
    return Programs.main("loops", "array, int, list", body)
        + """
        :- func item(array(int), int) = int.
        item(Array, At) = ( if array.semidet_lookup(Array, At, Item) then Item else At ).
        """
        + IntStream.range(0, LOOPS).mapToObj(at -> loop(at, random)).collect(Collectors.joining());
  }

  /** Most numbers of a call are near one landmark, so that its loop takes several turns. */
  private static String start(Random random) {
    long shared = pick(random, LANDMARKS);
    return Stream.generate(
            () ->
                (random.nextInt(5) == 0 ? pick(random, LANDMARKS) : shared) + random.nextInt(-1, 9))
        .limit(4)
        .map(Object::toString)
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private static String loop(int number, Random random) {
    int stride = pick(random, List.of(1, 1, 1, -1, -1, 2, -3));
    String end =
        pick(
            random,
            List.of(
                "M",
                "M",
                "N",
                "M - 1",
                "M + N",
                "J",
                "0",
                "array.size(Array)",
                "array.max(Array)"));
    String order =
        pick(random, stride > 0 ? List.of("<", "=<", "\\=", ">") : List.of(">", ">=", "\\=", "<"));
    String test = "%s %s %s".formatted(pick(random, List.of("I", "I", "I", "I + 1")), order, end);
    String turn =
        "loop%d(Array, I + (%d), J + (%d), M, N, Fuel - 1, 31 * Sum + item(Array, %s) + ( if %s %s %s then %s else %s ))"
            .formatted(
                number,
                stride,
                random.nextInt(-1, 2),
                pick(random, List.of("I", "I - M", "N + I", "I + J", "M * N + I", "8 * I + J")),
                term(random, 1),
                pick(random, List.of("<", "=<", "=", ">=")),
                term(random, 1),
                term(random, 3),
                term(random, 3));
    String rest =
        random.nextBoolean() ? "if %s then %s else Sum + I" : "if not (%s) then Sum - J else %s";
    return """
        :- func loop%d(array(int), int, int, int, int, int, int) = int.
        loop%1$d(Array, I, J, M, N, Fuel, Sum) = ( if Fuel = 0 then Sum else %s ).
        """
        .formatted(number, rest.formatted(test, turn));
  }

  private static String term(Random random, int depth) {
    return depth == 0 || random.nextInt(4) == 0
        ? pick(
            random,
            List.of("I", "I", "J", "M", "N", "1", "7", "9", "1879048192", "array.size(Array)"))
        : "(%s %s %s)"
            .formatted(
                term(random, depth - 1),
                pick(random, List.of("+", "-", "*")),
                term(random, depth - 1));
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
