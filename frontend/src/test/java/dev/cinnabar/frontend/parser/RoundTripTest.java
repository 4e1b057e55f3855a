package dev.cinnabar.frontend.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundTripTest {
  @Property(seed = "1", tries = 2000)
  void printedTermsParseBack(@ForAll("terms") Term term) {
    String text = TermPrinter.print(term);
    assertEquals(List.of(CanonicalText.of(term)), CanonicalText.parse(text + " .\n"), text);
  }

  @Provide
  Arbitrary<Term> terms() {
    Arbitrary<String> text =
        Arbitraries.strings().withChars("ab_ A'\"\\\n\t.,|%*/é").ofMaxLength(5);
    Arbitrary<String> names =
        Arbitraries.oneOf(
            Arbitraries.of(
                "f", "[|]", "[]", "{}", ",", ";", "-", "+", "=", ":-", ".", "^", "!", "is", "some",
                "\\+", "func", "😀"),
            text.filter(name -> !name.isEmpty()));
    Arbitrary<Term> leaves =
        Arbitraries.oneOf(
            Arbitraries.of("X", "_Y", "Long_name1").map(name -> new Term.Variable(name, Span.NONE)),
            names.map(name -> Terms.compound(name, Span.NONE)),
            text.map(value -> new Term.StringLiteral(value, Span.NONE)),
            Arbitraries.longs()
                .map(
                    value ->
                        new Term.IntegerLiteral(
                            BigInteger.valueOf(value), IntegerType.INT, 10, Span.NONE)),
            Arbitraries.integers()
                .between(0, 255)
                .map(
                    value ->
                        new Term.IntegerLiteral(
                            BigInteger.valueOf(value), IntegerType.UINT8, 10, Span.NONE)),
            Arbitraries.doubles().map(value -> new Term.FloatLiteral(value, Span.NONE)));
    return Arbitraries.recursive(
        () -> leaves,
        inner ->
            Combinators.combine(
                    names, Arbitraries.oneOf(inner, leaves).list().ofMinSize(1).ofMaxSize(3))
                .as((name, arguments) -> new Term.Compound(name, arguments, Span.NONE)),
        0,
        4);
  }
}
