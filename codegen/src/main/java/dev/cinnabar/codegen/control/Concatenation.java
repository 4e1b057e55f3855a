package dev.cinnabar.codegen.control;

import com.palantir.javapoet.TypeName;
import dev.cinnabar.codegen.layout.Value;
import dev.cinnabar.codegen.names.JavaText;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Tag;
import java.util.List;
import java.util.stream.Stream;

/** Joins strings and the digits of integers. */
final class Concatenation {
  private Concatenation() {}

  static Expression of(List<Operand> operands, List<Value> parts) {
    long strings = parts.stream().limit(2).filter(Concatenation::isString).count();
    if (parts.size() == 1 || (parts.size() == 2 && strings == 2) || !literalsFit(operands)) {
      return parts.stream()
          .map(Concatenation::text)
          .reduce((left, right) -> left.invoke("concat", right))
          .orElseThrow();
    }
    return Stream.concat(
            Stream.of(JavaText.string("")).filter(empty -> strings == 0),
            parts.stream().map(Value::expression))
        .reduce((left, right) -> left.binary("+", right))
        .orElse(JavaText.string(""));
  }

  private static boolean isString(Value part) {
    return part.shape() == Shape.Basic.STRING;
  }

  private static Expression text(Value part) {
    return isString(part)
        ? part.expression()
        : Expression.call(TypeName.LONG.box(), "toString", List.of(part.expression()));
  }

  /** javac joins the literals around a {@code +}, and fails if a class file cannot hold that. */
  private static boolean literalsFit(List<Operand> operands) {
    StringBuilder literals = new StringBuilder();
    for (Operand operand : operands) {
      if (operand instanceof Constant constant
          && constant.tag() instanceof Tag.Primitive primitive) {
        literals.append(primitive.literal().key());
      }
    }
    return JavaText.fitsLiteral(literals.toString());
  }
}
