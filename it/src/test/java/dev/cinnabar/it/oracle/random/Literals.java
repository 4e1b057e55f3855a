package dev.cinnabar.it.oracle.random;

import dev.cinnabar.it.oracle.meaning.Operators;
import dev.cinnabar.it.oracle.meaning.Sized;
import dev.cinnabar.it.oracle.syntax.Term;
import dev.cinnabar.it.oracle.syntax.Term.Literal;
import dev.cinnabar.it.oracle.syntax.Type;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A few values of each scalar type, so that two are often equal, with those at its edges. */
final class Literals {
  private static final List<Term> INTS =
      Scope.join(
          LongStream.of(0, 1, 2, 3, 1, 2, 4, 5, 13, -1, -7, 1000, 1L << 32, Long.MIN_VALUE)
              .mapToObj(Term::number)
              .toList(),
          List.of(new Literal("0x7fffffffffffffff", Long.MAX_VALUE), new Literal("0b11", 3L)));

  private static final List<Term> FLOATS =
      Stream.of("0.0", "-0.0", "1.0", "0.0", "-0.0", "-2.5", "0.1", "1.0e308", "4.9e-324")
          .<Term>map(text -> new Literal(text, Double.valueOf(text)))
          .toList();

  /** These are calls, so none is a pattern. */
  static final List<Term> SPECIAL_FLOATS =
      List.of(
          new Literal("float.infinity", Double.POSITIVE_INFINITY),
          new Literal("(- float.infinity)", Double.NEGATIVE_INFINITY),
          new Literal("(float.infinity * 0.0)", Double.NaN));

  /** Java gives "Aa" and "BB" the same hash code. */
  private static final List<Term> STRINGS =
      Scope.join(
          Stream.of("", "a", "b", "Aa", "BB", "1", "\u00e9t\u00e9")
              .map(text -> new Literal('"' + text + '"', text))
              .toList(),
          List.of(new Literal("\"\\\"\\\\\"", "\"\\"), new Literal("\"\\u20ac\"", "\u20ac")));

  private static final List<Term> CHARS =
      List.of(
          new Literal("'a'", 'a'),
          new Literal("'b'", 'b'),
          new Literal("'Z'", 'Z'),
          new Literal("('\\'')", '\''),
          new Literal("'\\u20ac'", '\u20ac'));

  private Literals() {}

  /** None, if the type is not a scalar. */
  static List<Term> of(Type type) {
    return switch (type.name()) {
      case "int" -> INTS;
      case "float" -> FLOATS;
      case "string" -> STRINGS;
      case "char" -> CHARS;
      default -> Type.SIZED.contains(type) ? sized(type) : List.of();
    };
  }

  private static List<Term> sized(Type type) {
    long highBit = 1L << (Sized.of(type, 0).width() - 1);
    return LongStream.of(0, 1, 2, 100, -1, -2, highBit, highBit - 1)
        .mapToObj(bits -> Sized.of(type, bits))
        .<Term>map(value -> new Literal(value + Operators.suffix(type), value))
        .toList();
  }
}
