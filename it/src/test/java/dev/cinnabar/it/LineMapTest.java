package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cinnabar.driver.files.ClassPath;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * A program prints the JVM's own stack traces, and the maps beside its classes must turn each into
 * the lines of Mercury that led there. A line is known by the comment at its end.
 */
class LineMapTest {
  private static final String PROBE =
      """
      :- module probe.
      :- interface.
      :- import_module io.
      :- pred report(string::in, io::di, io::uo) is det.
      :- pred relay(string::in, io::di, io::uo) is det.
      :- pred passes(int::in) is semidet.
      :- implementation.
      :- import_module int.
      %s
      :- pragma foreign_proc("Java", report(Name::in, _IO0::di, _IO::uo), [promise_pure], "
          StringBuilder line = new StringBuilder(Name);
          for (StackTraceElement frame : new Throwable().getStackTrace()) {
              line.append(' ').append(frame.getClassName()).append(',');
              line.append(frame.getMethodName()).append(',').append(frame.getLineNumber());
          }
          System.out.println(line);").

      :- pragma inline(pred(relay/3)).
      relay(Name, !IO) :-
          io.flush_output(!IO),
          report(Name, !IO).  %% relay

      :- pragma no_inline(pred(passes/1)).
      passes(N) :-
          N > 1,
          trace [io(!IO)] report("search", !IO).  %% passes
      """;

  private static final String APP =
      """
      :- module app.
      :- interface.
      :- import_module io.
      :- pred main(io::di, io::uo) is det.
      :- implementation.
      :- import_module int, list, probe.

      main(!IO) :-
          outer("inlined", !IO),  %% main inlines
          count(3, !IO),  %% main loops
          long(!IO),  %% main splits
          list.foldl(each, ["specialised"], !IO),  %% main folds
          ( if search([1, 2]) then true else io.nl(!IO) ).  %% main searches

      :- pred outer(string::in, io::di, io::uo) is det.
      :- pragma inline(pred(outer/3)).
      outer(Name, !IO) :-
          relay(Name, !IO).  %% outer

      :- pred count(int::in, io::di, io::uo) is det.
      count(N, !IO) :-
          ( if N = 0 then true else
              ( if N = 1 then report("loop", !IO) else true ),  %% count
              count(N - 1, !IO)
          ).

      :- pred each(string::in, io::di, io::uo) is det.
      each(Name, !IO) :-
          report(Name, !IO).  %% each

      :- pred search(list(int)::in) is semidet.
      :- pragma no_inline(pred(search/1)).
      search(List) :-
          list.member(N, List),
          passes(N).  %% search

      :- pred long(io::di, io::uo) is det.
      long(!IO) :-
      %1$s
          report("split", !IO),  %% long
      %1$s
          true.
      """
          .formatted("    io.flush_output(!IO),\n".repeat(400));

  private static final String REPORT = ":- pred report(string::in, io::di, io::uo) is det.";

  /** The frames of each trace as the JVM gave them, innermost first. */
  private static final Map<String, List<String>> TRACES = new HashMap<>();

  private static Map<String, String> maps = Map.of();

  @BeforeAll
  static void run() throws IOException {
    try (Scratch folder = new Scratch()) {
      maps = build(folder, "");
      Outcome outcome = Outcome.ofJava(folder.path(), "-jar", "app.jar");
      assertEquals(0, outcome.status(), outcome.err());
      outcome
          .out()
          .lines()
          .map(line -> List.of(line.split(" ")))
          .forEach(words -> TRACES.put(words.get(0), words.subList(1, words.size())));
    }
  }

  @Test
  void anInlinedCallHasItsCallersInEveryModule() {
    assertEquals(List.of(REPORT, "relay", "outer", "main inlines"), places("inlined"));
    assertFalse(hasFrame("inlined", "relay") || hasFrame("inlined", "outer"));
  }

  @Test
  void aLoopHasOneFrame() {
    assertEquals(List.of(REPORT, "count", "main loops"), places("loop"));
  }

  @Test
  void thePiecesOfARoutineCountAsOne() {
    assertEquals(List.of(REPORT, "long", "main splits"), places("split"));
    assertTrue(hasFrame("split", "$part"));
  }

  @Test
  void aCopyFromTheLibraryIsPlacedByTheLibrarysMap() {
    List<String> places = places("specialised");
    assertEquals(List.of(REPORT, "each", places.get(2), "main folds"), places);
    assertTrue(hasFrame("specialised", "foldlEach"));
    assertTrue(
        places.get(2).matches(".*\\b[A-Z]\\w*\\(.*"), "a call of a closure: " + places.get(2));
  }

  @Test
  void theTestOfAFusedSearchStaysInItsOwnProcedure() {
    assertEquals(List.of(REPORT, "passes", "search", "main searches"), places("search"));
    assertTrue(hasFrame("search", "memberIn"));
  }

  @Test
  void linesBetweenADeclarationAndItsClausesChangeNothingInAnImporter() throws IOException {
    try (Scratch folder = new Scratch()) {
      Map<String, String> moved = build(folder, "\n\n\n");
      assertEquals(map(maps, "AppModule"), map(moved, "AppModule"));
      assertNotEquals(map(maps, "ProbeModule"), map(moved, "ProbeModule"));
    }
  }

  /** Builds app.jar, and gives its maps by the names of their classes. */
  private static Map<String, String> build(Scratch folder, String gap) throws IOException {
    folder.write("probe.m", PROBE.formatted(gap));
    folder.write("app.m", APP);
    assertEquals(
        new Outcome(0, "", ""), Outcome.of(folder.path(), "build", "-o", "app.jar", "app.m"));
    Map<String, String> found = new HashMap<>();
    new ClassPath(List.of(folder.path().resolve("app.jar")))
        .contents(name -> name.endsWith(".lines"))
        .forEach(
            (name, bytes) ->
                found.put(
                    name.replace(".lines", "").replace('/', '.'),
                    new String(bytes, StandardCharsets.UTF_8)));
    return found;
  }

  private static String map(Map<String, String> all, String simpleName) {
    return all.entrySet().stream()
        .filter(each -> each.getKey().endsWith("." + simpleName))
        .findFirst()
        .orElseThrow()
        .getValue();
  }

  private static boolean hasFrame(String trace, String method) {
    return TRACES.get(trace).stream().anyMatch(frame -> frame.split(",")[1].contains(method));
  }

  /** A frame's call is the one on its line to the method of the frame inside it. */
  private static List<String> places(String trace) {
    List<String> places = new ArrayList<>();
    String callee = "";
    for (String frame : TRACES.get(trace)) {
      String[] parts = frame.split(",");
      for (List<String> call : rows(parts[0], parts[2])) {
        if (call.get(1).equals(callee)) {
          call.stream().skip(2).forEach(position -> places.add(place(parts[0], position)));
        }
      }
      callee = parts[1];
    }
    return places;
  }

  private static String place(String javaClass, String position) {
    int[] numbers = Stream.of(position.split(":")).mapToInt(Integer::parseInt).toArray();
    List<String> named = rows(javaClass, "own|other").get(numbers[0]);
    List<String> own =
        named.get(0).equals("own")
            ? named
            : rows(named.get(2), "own").stream()
                .filter(row -> row.get(1).equals(named.get(1)))
                .findFirst()
                .orElseThrow();
    int line =
        numbers[1] == 0
            ? Integer.parseInt(own.get(3))
            : Integer.parseInt(own.get(4)) + numbers[1] - 1;
    return source(own.get(2)).lines().toList().get(line - 1).replaceFirst(".*% ", "");
  }

  private static String source(String file) {
    try {
      return switch (file) {
        case "app.m" -> APP;
        case "probe.m" -> PROBE.formatted("");
        default -> Files.readString(Path.of("../library/src/main/mercury", file));
      };
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The rows of a class's map whose first field matches a pattern. */
  private static List<List<String>> rows(String javaClass, String first) {
    String map = maps.getOrDefault(javaClass, "lines\t1\n");
    assertTrue(map.startsWith("lines\t1\n"), map);
    return map.lines()
        .map(row -> List.of(row.split("\t")))
        .filter(row -> row.get(0).matches(first))
        .toList();
  }
}
