package dev.cinnabar.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cinnabar.frontend.format.FormatParser;
import dev.cinnabar.frontend.format.FormatPiece;
import dev.cinnabar.frontend.format.ValueKind;
import dev.cinnabar.frontend.parser.TermPrinter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * The compiler's parser of formats agrees with the library's interpreter, which shares no code with
 * it.
 */
class FormatGrammarTest {
  private static final List<String> VALUES =
      List.of(
          "f(-2.5) i(-3) i(4) i8(-8i8) i16(16i16) i32(32i32) i64(64i64) u(7u) u8(8u8) u16(16u16) u32(32u32) u64(64u64) s(\"text\") c('z')"
              .split(" "));
  private static final String THROWS = "throws";
  private static final String FILE = "formats.m";
  private static final String PRELUDE =
"""
:- module formats.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module exception, list, string.
:- pred show(((func) = string)::in, io::di, io::uo) is cc_multi.
show(Text, !IO) :-
    try((pred(S::out) is det :- S = apply(Text)), Result),
    io.print_line(( if Result = succeeded(Made) then "<" ++ Made ++ ">" else "throws" ), !IO).
:- pred interpret({string, list(poly_type)}::in, io::di, io::uo) is cc_multi.
interpret({Format, Values}, !IO) :- show((func) = string.format(Format, Values), !IO).
""";

  private record Call(String format, List<String> values) {
    boolean isAcceptedByParser() {
      List<FormatPiece> pieces = FormatParser.parse(format);
      List<ValueKind> kinds = kindsOf(format);
      return pieces.stream().noneMatch(FormatPiece.Mistake.class::isInstance)
          && kinds.size() == values.size()
          && IntStream.range(0, kinds.size()).allMatch(at -> fits(kinds.get(at), values.get(at)));
    }

    @Override
    public String toString() {
      return TermPrinter.printString(format) + ", " + values;
    }
  }

  @Test
  void eachConversionTakesTheSameValues() throws IOException {
    List<Call> calls = new ArrayList<>();
    for (String value : VALUES) {
      for (char letter = ' '; letter <= '~'; letter++) {
        calls.add(new Call("%" + letter, List.of(value)));
      }
      calls.add(new Call("%*%", List.of(value)));
    }
    check(calls, 0);
  }

  @TestFactory
  Stream<DynamicTest> randomFormats() {
    return Seeds.tests(
        1,
        seed -> {
          Random random = new Random(seed);
          check(Stream.generate(() -> call(random)).limit(2000).toList(), 150);
        });
  }

  /**
   * Interprets every call. The first few are also {@code written} out, for the compiler to check
   * and take apart.
   */
  private static void check(List<Call> calls, int written) throws IOException {
    StringBuilder program = new StringBuilder(PRELUDE).append("main(!IO) :-\n");
    long firstLine = program.toString().lines().count() + 1;
    calls
        .subList(0, written)
        .forEach(call -> program.append("show((func) = string.format(" + call + "), !IO),\n"));
    program.append(
        calls.stream()
            .map(call -> "{" + call + "}")
            .collect(Collectors.joining(",\n", "list.foldl(interpret, [", "], !IO).\n")));
    try (Scratch folder = new Scratch()) {
      folder.write(FILE, program.toString());
      Outcome outcome = Outcome.of(folder.path(), "run", FILE);
      assertEquals(0, outcome.status(), outcome::err);
      List<String> lines = outcome.out().lines().toList();
      assertEquals(written + calls.size(), lines.size());
      assertTrue(lines.contains(THROWS) && !lines.stream().allMatch(THROWS::equals));
      for (int at = 0; at < calls.size(); at++) {
        Call call = calls.get(at);
        String interpreted = lines.get(written + at);
        assertEquals(!interpreted.equals(THROWS), call.isAcceptedByParser(), call::toString);
        if (at < written) {
          assertEquals(interpreted, lines.get(at), call::toString);
          assertEquals(
              interpreted.equals(THROWS),
              outcome.err().contains(FILE + ":" + (firstLine + at) + ":"),
              () -> "the warning for " + call);
        }
      }
    }
  }

  private static Call call(Random random) {
    StringBuilder format = new StringBuilder();
    for (int pieces = random.nextInt(4); pieces > 0; pieces--) {
      format
          .append(pick(random, "||a|7 .*|é"))
          .append('%')
          .append(pick(random, "|||-|+| |#|0|-0|0+ #"))
          .append(pick(random, "|||3|12|*"))
          .append(pick(random, "|||.|.0|.3|.*"))
          .append(
              random.nextInt(8) == 0
                  ? pick(random, "|l|n|S|.|*|-|é|😀")
                  : pick(random, "d|i|d|o|u|x|X|p|c|s|s|e|E|f|F|g|G|%"));
    }
    List<String> values = new ArrayList<>();
    for (ValueKind kind : kindsOf(format.toString())) {
      boolean isAny = random.nextInt(10) == 0;
      List<String> choices = VALUES.stream().filter(value -> isAny || fits(kind, value)).toList();
      values.add(choices.get(random.nextInt(choices.size())));
    }
    int change = random.nextInt(16);
    if (change == 0) {
      values.add(VALUES.get(random.nextInt(VALUES.size())));
    } else if (change == 1 && !values.isEmpty()) {
      values.remove(values.size() - 1);
    }
    return new Call(format.toString(), values);
  }

  private static String pick(Random random, String choices) {
    String[] all = choices.split("\\|", -1);
    return all[random.nextInt(all.length)];
  }

  private static List<ValueKind> kindsOf(String format) {
    return FormatParser.parse(format).stream().flatMap(piece -> piece.values().stream()).toList();
  }

  private static boolean fits(ValueKind kind, String value) {
    return kind.accepts(value.substring(0, value.indexOf('(')));
  }
}
