package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Programs that would pass a limit of the JVM, were their code not split, packed or bundled. */
class JvmLimitsTest {
  private static final int COMPILED_METHOD_LIMIT = 8000;
  private static final Pattern INSTRUCTION = Pattern.compile("(?m)^ *(\\d+): [a-z]");

  private record Case(String name, String expected, String result, String definitions) {}

  private static final List<Case> CASES =
      List.of(
          new Case(
              "a string above 64 KB",
              "90000",
              "string.length(text)",
              ":- func text = string.\ntext = \"" + "é€x".repeat(30_000) + "\".\n"),
          new Case(
              "300 inputs and 300 outputs",
              "299",
              "( if wide(%s, %s) then Y300 - Y1 else 0 )"
                  .formatted(join(300, ", ", "#"), join(300, ", ", "Y#")),
              ":- pred wide(%s, %s) is semidet.\n:- pragma no_inline(wide/600).\nwide(%s, %3$s) :- X1 < X2.\n"
                  .formatted(
                      join(300, ", ", "int::in"),
                      join(300, ", ", "int::out"),
                      join(300, ", ", "X#"))),
          new Case(
              "a constructor of 300 fields",
              "301",
              "( if make(1) = wide(%s), make(1) \\= make(2) then Y300 else 0 )"
                  .formatted(join(300, ", ", "Y#")),
              ":- type wide ---> wide(%s).\n:- func make(int) = wide.\nmake(N) = wide(%s).\n"
                  .formatted(join(300, ", ", "int"), join(300, ", ", "N + #"))),
          new Case(
              "a chain of 900 conditions",
              "1700",
              "classify(850)",
              ":- func classify(int) = int.\nclassify(N) = ( %s else 0 ).\n"
                  .formatted(join(900, " else ", "if N =< # then N + #"))),
          new Case(
              "3,000 alternatives",
              "3000",
              "list.length(solutions(near(5)))",
              ":- pred near(int::in, int::out) is multi.\n" + join(3000, "", "near(N, N + #).\n")),
          new Case(
              "400 searches in a row",
              "2",
              "list.length(solutions(far))",
              """
              :- pred far(int::out) is nondet.
              far(X400 + X0) :- X0 = 0, %s.
              :- pred step(int::in, int::out) is nondet.
              step(N, M) :- ( M = N + 1 ; N = 200, M = 0 - 1000 ).
              """
                  .formatted(
                      IntStream.range(0, 400)
                          .mapToObj(at -> "step(X%d, X%d)".formatted(at, at + 1))
                          .collect(Collectors.joining(", ")))),
          new Case(
              "a loop through a large switch",
              "300000000",
              "run(1, 100_000_000, 0)",
              ":- func run(int, int, int) = int.\nrun(State, Fuel, Sum) = R :-\n( if Fuel > 0, ( %s ) then R = run(Next, Fuel - 1, Sum + 3) else R = Sum ).\n"
                  .formatted(join(600, " ; ", "State = #, Next = (State + Fuel) rem 600 + 1"))),
          new Case(
              "900 tail calls in one switch",
              "45049960000",
              "( if run(1, 100_000_000, 0, Sum) then Sum else -1 )",
              """
              :- pred run(int::in, int::in, int::in, int::out) is semidet.
              run(State, Fuel, Sum, Total) :- ( if Fuel = 0 then Total = Sum else ( %s ) ).
              """
                  .formatted(
                      join(900, " ; ", "State = #, run(# rem 900 + 1, Fuel - 1, Sum + #, Total)"))),
          new Case(
              "900 tail calls that can fail, and pass an object",
              "3",
              "( if run(1, [7, 8, 9], Left) then Left else -1 )",
              """
              :- pred run(int::in, list(int)::in, int::out) is semidet.
              run(State, Xs, Left) :- ( if State = 900 then Left = length(Xs) else ( %s ) ).
              """
                  .formatted(join(899, " ; ", "State = #, run(# + 1, Xs, Left)"))),
          new Case(
              "400 procedures that build one list",
              "4000000",
              "list.length(make1(8_000_000))",
              IntStream.rangeClosed(1, 400)
                  .mapToObj(
                      at ->
                          """
                          :- func make#(int) = list(int).
                          make#(N) = ( if N = 0 then [] else if odd(N) then [N + # | make%d(N - 1)] else make%1$d(N - 1) ).
                          """
                              .replace("#", Integer.toString(at))
                              .formatted(at % 400 + 1))
                  .collect(Collectors.joining())));

  @TestFactory
  Stream<DynamicTest> eachCompilesAndRuns() {
    return CASES.stream().map(each -> DynamicTest.dynamicTest(each.name, () -> run(each)));
  }

  private static void run(Case test) throws IOException {
    String source =
        """
        :- module limits.
        :- interface.
        :- import_module io.
        :- pred main(io::di, io::uo) is det.
        :- implementation.
        :- import_module int, list, solutions, string.
        main(!IO) :- io.write_int(%s, !IO).
        %s"""
            .formatted(test.result, test.definitions);
    try (Scratch folder = new Scratch()) {
      folder.write("limits.m", source);
      Outcome built =
          Outcome.of(folder.path(), "build", "--verbose", "-o", "limits.jar", "limits.m");
      assertEquals(0, built.status(), built::err);
      Outcome outcome = Outcome.ofJava(folder.path(), "-jar", "limits.jar");
      assertEquals(test.expected, outcome.out(), outcome::err);
      int largest = largestMethod(folder.path().resolve("limits.jar"));
      assertTrue(largest < COMPILED_METHOD_LIMIT, "a method has " + largest + " bytes");
    }
  }

  /** The offset of the last instruction of the longest method of the module's class. */
  private static int largestMethod(Path jar) throws IOException {
    StringWriter listing = new StringWriter();
    try (JarFile archive = new JarFile(jar.toFile())) {
      String module = archive.getManifest().getMainAttributes().getValue("Main-Class");
      PrintWriter out = new PrintWriter(listing);
      ToolProvider.findFirst("javap")
          .orElseThrow()
          .run(out, out, "-c", "-p", "-cp", jar.toString(), module);
    }
    return INSTRUCTION
        .matcher(listing.toString())
        .results()
        .mapToInt(match -> Integer.parseInt(match.group(1)))
        .max()
        .orElseThrow();
  }

  /** Copies of a text, in each of which {@code #} is its number. */
  private static String join(int count, String separator, String text) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(at -> text.replace("#", Integer.toString(at)))
        .collect(Collectors.joining(separator));
  }
}
