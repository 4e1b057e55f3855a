package dev.cinnabar.it.oracle.meaning;

import dev.cinnabar.it.oracle.syntax.Operator;
import dev.cinnabar.it.oracle.syntax.Type;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.UnaryOperator;

/** The functions that give a number, a string or a character. */
final class ScalarOperators {
  private static final int LONGEST_STRING = 400;

  private ScalarOperators() {}

  static List<Operator> ofInt() {
    return List.of(
        arithmetic("($1 + $2) # int.plus($1, $2)", (a, b) -> a + b),
        arithmetic("($1 - $2)", (a, b) -> a - b),
        arithmetic("($1 * $2) # ($1 `times` $2)", (a, b) -> a * b),
        arithmetic("int.max($1, $2)", Math::max),
        arithmetic("($1 /\\ $2)", (a, b) -> a & b),
        arithmetic("($1 << ($2 /\\ 63))", (a, b) -> a << b),
        arithmetic("($1 div (($2 /\\ 7) - 9))", (a, b) -> Math.floorDiv(a, (b & 7) - 9)),
        Operator.of("($1 // 4)", x -> (Long) x.get(0) / 4, Type.INT),
        Operator.of("($1 rem 3)", x -> (Long) x.get(0) % 3, Type.INT),
        Operators.modulo(4));
  }

  private static Operator arithmetic(String spellings, LongBinaryOperator meaning) {
    return Operator.of(
        spellings, x -> meaning.applyAsLong((Long) x.get(0), (Long) x.get(1)), Type.INT, Type.INT);
  }

  static List<Operator> ofSized(Type type) {
    BiFunction<String, LongBinaryOperator, Operator> binary =
        (spelling, meaning) ->
            Operator.of(
                spelling,
                x -> Sized.of(type, meaning.applyAsLong(bits(x.get(0)), bits(x.get(1)))),
                type,
                type);
    BiFunction<String, UnaryOperator<Sized>, Operator> unary =
        (spelling, meaning) -> Operator.of(spelling, x -> meaning.apply((Sized) x.get(0)), type);
    String seven = "7" + Operators.suffix(type);
    return List.of(
        binary.apply("($1 + $2)", (a, b) -> a + b),
        binary.apply("($1 - $2)", (a, b) -> a - b),
        binary.apply("($1 * $2)", (a, b) -> a * b),
        binary.apply("xor($1, $2)", (a, b) -> a ^ b),
        unary.apply("(\\ $1)", a -> a.with(~a.bits())),
        unary.apply("($1 << 5)", a -> a.with(a.bits() << 5)),
        unary.apply("($1 >> 3)", a -> a.shiftRight(3)),
        unary.apply("($1 // " + seven + ")", a -> a.quotient(7)),
        unary.apply("($1 rem " + seven + ")", a -> a.remainder(7)),
        Operator.of(
            type + (type.is("int64") ? ".from_int($1)" : ".cast_from_int($1)"),
            x -> Sized.of(type, (Long) x.get(0)),
            Type.INT));
  }

  private static long bits(Object sized) {
    return ((Sized) sized).bits();
  }

  static List<Operator> ofFloat() {
    BiFunction<String, DoubleBinaryOperator, Operator> binary =
        (spelling, meaning) ->
            Operator.of(
                spelling,
                x -> meaning.applyAsDouble((Double) x.get(0), (Double) x.get(1)),
                Type.FLOAT,
                Type.FLOAT);
    return List.of(
        binary.apply("($1 + $2)", (a, b) -> a + b),
        binary.apply("($1 - $2)", (a, b) -> a - b),
        binary.apply("($1 * $2)", (a, b) -> a * b),
        binary.apply("float.unchecked_quotient($1, $2)", (a, b) -> a / b),
        Operator.of("float.float($1)", x -> (double) (Long) x.get(0), Type.INT));
  }

  static List<Operator> ofString() {
    return List.of(
        Operator.of("($1 ++ $2)", x -> joined(x.get(0), x.get(1)), Type.STRING, Type.STRING),
        Operator.of(
            "string.format(\"%d<%s\", [i($1), s($2)])",
            x -> joined(x.get(0) + "<", x.get(1)), Type.INT, Type.STRING),
        Operator.of(
            "string.left($1, 2)",
            x -> x.get(0).toString().substring(0, Math.min(2, x.get(0).toString().length())),
            Type.STRING),
        Operator.of("string.from_char($1)", x -> x.get(0).toString(), Type.CHAR));
  }

  private static String joined(Object left, Object right) {
    String whole = left.toString() + right;
    if (whole.length() > LONGEST_STRING) {
      throw new Unspecified();
    }
    return whole;
  }
}
