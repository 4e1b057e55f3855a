package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the optimiser promises of text, where the program without it would take too long. */
class TextCostsTest {
  /** A list cell takes at least 16 bytes, and a copy of the accumulator thousands. */
  private static final Map<String, Integer> BYTES_PER_TURN =
      Map.ofEntries(
          Map.entry("string", 60),
          Map.entry("condition", 15),
          Map.entry("list", 200),
          Map.entry("cord", 15),
          Map.entry("reversed", 15),
          Map.entry("field", 60),
          Map.entry("results", 60),
          Map.entry("mapped", 15),
          Map.entry("queue", 200),
          Map.entry("lexer", 2));

  @Test
  void loopsAllocateLittleForEachTurn() throws IOException {
    Path source = GoldenCase.PROGRAMS.resolve("optimiser/text_costs.m").toAbsolutePath();
    try (Scratch folder = new Scratch()) {
      Outcome outcome = Outcome.of(folder.path(), "run", source.toString());
      assertEquals(0, outcome.status(), outcome::err);
      Map<String, Integer> found = new HashMap<>();
      outcome
          .out()
          .lines()
          .map(line -> line.split(" ", 2))
          .forEach(words -> found.put(words[0], Integer.valueOf(words[1])));
      BYTES_PER_TURN.forEach(
          (loop, limit) ->
              assertTrue(
                  found.getOrDefault(loop, Integer.MAX_VALUE) <= limit,
                  () -> loop + " in " + found));
    }
  }

  @Test
  void joinsLiteralsThatNoClassFileCouldHoldAsOne() throws IOException {
    String literal = '"' + "x".repeat(19_000) + '"';
    try (Scratch folder = new Scratch()) {
      folder.write(
          "long_text.m",
          """
          :- module long_text.
          :- interface.
          :- import_module io.
          :- pred main(io::di, io::uo) is det.
          :- implementation.
          :- import_module string.
          main(!IO) :- io.write_int(length(%s ++ %<s ++ %<s ++ %<s), !IO).
          """
              .formatted(literal));
      assertEquals(new Outcome(0, "76000", ""), Outcome.of(folder.path(), "run", "long_text.m"));
    }
  }
}
