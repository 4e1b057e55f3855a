package dev.cinnabar.frontend.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cinnabar.frontend.diagnostic.Diagnostics;
import dev.cinnabar.frontend.source.SourceFile;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " becomes ",
      quoteCharacter = '§',
      textBlock =
          """
          1 - 2 - 3 becomes <->(<->(1 2) 3)
          A ++ B ++ C becomes <++>(A <++>(B C))
          -1 + - X * 2 becomes <+>(-1 <*>(<->(X) 2))
          X `max` Y becomes <max>(X Y)
          X `F` Y becomes <>(F X Y)
          F(1)(2) becomes <>(<>(F 1) 2)
          [1, 2 | T] becomes <[|]>(1 <[|]>(2 T))
          {a, b ; c} becomes <{}>(<a> <;>(<b> <c>))
          m.f(X) ^ g becomes <^>(<.>(<m> <f>(X)) <g>)
          some [X] p becomes <some>(<[|]>(X <[]>) <p>)
          p(!S, !.T, !:U) becomes <p>(<!>(S) <!.>(T) <!:>(U))
          f(0'a, 0b11, 0o17, 0xFF_u8, 1_000i64) becomes <f>(97 3 15 255u8 1000i64)
          f(1.5e3, 2e-1) becomes <f>(1500.0 0.2)
          f("a""b", "\\x41\\\\101\\", 'it''s') becomes <f>("a"b" "AA" <it's>)
          a /* skipped */ + b becomes <+>(<a> <b>)
          """)
  void reads(String text, String shape) {
    assertEquals(List.of(shape), CanonicalText.parse(text + ".\n"));
  }

  @Test
  void goesOnAfterAMistake() {
    List<String> read = CanonicalText.parse("a(.\nb.\nc = d = e.\nf.");
    assertEquals(List.of("<b>", "<f>"), read.subList(0, 2));
    assertEquals(
        List.of("1", "3"),
        read.subList(2, read.size()).stream().map(each -> each.split(":")[0]).toList());
  }

  @Test
  void readsALongListWithoutRecursion() {
    String list = "[" + "1,".repeat(200_000) + "1].";
    Term term = TermParser.parse(new SourceFile("test.m", list), new Diagnostics()).get(0);
    assertEquals(200_001, Terms.elements(term).orElseThrow().size());
  }
}
