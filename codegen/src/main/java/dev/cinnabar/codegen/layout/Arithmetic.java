package dev.cinnabar.codegen.layout;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Operator;
import dev.cinnabar.routines.form.Shape;
import java.util.List;

/** Java's expressions for the operators of the primitive types. Unsigned values keep their bits. */
public final class Arithmetic {
  private Arithmetic() {}

  /** The operands have the shape of the operator's type, but for the distance of a shift. */
  public static Expression apply(
      Operation.Compute compute, Shape shape, List<Expression> operands) {
    Operator operator = compute.operator();
    boolean unsigned = compute.integerType().filter(type -> !type.isSigned()).isPresent();
    Expression left = operands.get(0);
    if (operator == Operator.EQUAL) {
      return equal(shape, left, operands.get(1));
    } else if (operator == Operator.COMPARE) {
      Expression order =
          Expression.call(RuntimeClasses.ORDERING, unsigned ? "ofUnsigned" : "of", operands);
      return compute.isTotal() ? order : order.acting();
    } else if (operator == Operator.MINIMUM || operator == Operator.MAXIMUM) {
      // The JIT makes these without a jump, which it seldom does for a test among others.
      return Expression.call(
          ClassName.get(Math.class), operator == Operator.MINIMUM ? "min" : "max", operands);
    } else if (operator.isTest()) {
      return compare(operator, shape, unsigned, operands);
    }
    Expression result;
    if (operands.size() == 1) {
      result = Expression.of(Expression.Form.PREFIX, symbol(operator), null, operands);
    } else {
      result =
          unsigned
              ? unsigned(operator, shape, left, operands.get(1))
              : left.binary(symbol(operator), operands.get(1));
    }
    return isSmall(shape) ? result.cast(primitive(shape)) : result;
  }

  static Expression equal(Shape shape, Expression left, Expression right) {
    return shape == Shape.Basic.STRING ? left.invoke("equals", right) : left.binary("==", right);
  }

  private static Expression compare(
      Operator operator, Shape shape, boolean unsigned, List<Expression> operands) {
    if (unsigned) {
      Expression sign = Expression.call(primitive(shape).box(), "compareUnsigned", operands);
      return sign.binary(symbol(operator), Expression.literal(0));
    }
    TypeName mayBeNan = shape == Shape.Basic.DOUBLE ? TypeName.DOUBLE : null;
    return Expression.of(Expression.Form.BINARY, symbol(operator), mayBeNan, operands);
  }

  private static Expression unsigned(
      Operator operator, Shape shape, Expression left, Expression right) {
    if (operator == Operator.SHIFT_RIGHT) {
      return widen(shape, left).binary(">>>", right);
    } else if (operator != Operator.QUOTIENT && operator != Operator.REMAINDER) {
      return left.binary(symbol(operator), right);
    } else if (isSmall(shape)) {
      return widen(shape, left).binary(symbol(operator), widen(shape, right));
    }
    String method = operator == Operator.QUOTIENT ? "divideUnsigned" : "remainderUnsigned";
    return Expression.call(primitive(shape).box(), method, left, right);
  }

  private static Expression widen(Shape shape, Expression value) {
    return isSmall(shape) ? Expression.call(primitive(shape).box(), "toUnsignedInt", value) : value;
  }

  /** Whether Java computes with an {@code int} in its place. */
  private static boolean isSmall(Shape shape) {
    return shape == Shape.Basic.BYTE || shape == Shape.Basic.SHORT;
  }

  private static TypeName primitive(Shape integer) {
    return switch ((Shape.Basic) integer) {
      case BYTE -> TypeName.BYTE;
      case SHORT -> TypeName.SHORT;
      case INT -> TypeName.INT;
      default -> TypeName.LONG;
    };
  }

  private static String symbol(Operator operator) {
    return switch (operator) {
      case ADD -> "+";
      case SUBTRACT, NEGATE -> "-";
      case MULTIPLY -> "*";
      case QUOTIENT -> "/";
      case REMAINDER -> "%";
      case AND -> "&";
      case OR -> "|";
      case XOR -> "^";
      case COMPLEMENT -> "~";
      case SHIFT_LEFT -> "<<";
      case SHIFT_RIGHT -> ">>";
      case LESS -> "<";
      case LESS_OR_EQUAL -> "<=";
      case GREATER -> ">";
      case GREATER_OR_EQUAL -> ">=";
      case MINIMUM, MAXIMUM, WIDEN, NARROW, EQUAL, COMPARE ->
          throw new IllegalArgumentException(operator + " has no one symbol");
    };
  }
}
