package dev.cinnabar.codegen.layout;

import com.palantir.javapoet.TypeName;
import dev.cinnabar.codegen.names.JavaText;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.frontend.type.Literal;

/** Java's constants for Mercury's. Each has the very type of its shape, and so boxes rightly. */
public final class Literals {
  private Literals() {}

  static Expression of(Literal literal) {
    if (literal instanceof Literal.StringValue string) {
      return JavaText.string(string.value());
    } else if (literal instanceof Literal.FloatValue number) {
      return real(number.value());
    } else if (literal instanceof Literal.CharacterValue character) {
      return Expression.literal(character.codePoint());
    }
    Literal.IntegerValue integer = (Literal.IntegerValue) literal;
    Expression digits = Expression.literal(signed(integer));
    return switch (integer.integerType().bits()) {
      case 8 -> digits.cast(TypeName.BYTE);
      case 16 -> digits.cast(TypeName.SHORT);
      case 32 -> digits;
      default -> Expression.literal(integer.value() + "L");
    };
  }

  /** The number that Java sees in an integer's bits. */
  public static long signed(Literal.IntegerValue integer) {
    int spare = Long.SIZE - integer.integerType().bits();
    return integer.value() << spare >> spare;
  }

  private static Expression real(double value) {
    if (Double.isFinite(value)) {
      return Expression.literal(value);
    }
    String infinity = value > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY";
    return Expression.staticField(TypeName.DOUBLE.box(), Double.isNaN(value) ? "NaN" : infinity);
  }

  static boolean canLabel(Literal literal) {
    if (literal instanceof Literal.IntegerValue integer) {
      return signed(integer) > Integer.MIN_VALUE && signed(integer) <= Integer.MAX_VALUE;
    } else if (literal instanceof Literal.StringValue string) {
      return JavaText.fitsLiteral(string.value());
    }
    return literal instanceof Literal.CharacterValue;
  }

  static Expression label(Literal literal) {
    return literal instanceof Literal.IntegerValue integer
        ? Expression.literal(signed(integer))
        : of(literal);
  }
}
