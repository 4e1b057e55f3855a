package dev.cinnabar.optimizer.simplification;

import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.type.Literal;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Operator;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Computes at compile time with integers, exactly as the generated code would. */
final class Folding {
  private Folding() {}

  static Optional<Step> fold(Operation.Compute compute, Step.Apply apply) {
    List<BigInteger> values = new ArrayList<>();
    for (Operand operand : apply.reads()) {
      if (!(operand instanceof Constant constant
          && constant.tag() instanceof Tag.Primitive primitive
          && primitive.literal() instanceof Literal.IntegerValue integer)) {
        return unchanged(compute, apply.reads()).map(same -> Step.move(apply.binds().get(0), same));
      }
      values.add(wrap(BigInteger.valueOf(integer.value()), integer.integerType()));
    }
    Operator operator = compute.operator();
    BigInteger left = values.get(0);
    BigInteger right = values.get(values.size() - 1);
    int order = left.compareTo(right);
    if (operator.isTest()) {
      return Optional.of(holds(operator, order) ? Step.SUCCEED : Step.FAIL);
    }
    Local output = apply.binds().get(0);
    if (operator == Operator.COMPARE) {
      List<Tag> results = List.of(Tag.Variant.LESS, Tag.Variant.EQUAL, Tag.Variant.GREATER);
      return Optional.of(Step.move(output, Constant.of(results.get(order + 1))));
    }
    return compute
        .integerType()
        .filter(type -> isDefined(operator, right, type))
        .map(
            type -> Constant.integer(wrap(evaluate(operator, left, right), type).longValue(), type))
        .map(result -> Step.move(output, result));
  }

  /** The other operand, if one is the identity of an operator on integers. */
  private static Optional<Operand> unchanged(Operation.Compute compute, List<Operand> operands) {
    Operator operator = compute.operator();
    boolean commutes = operator == Operator.ADD || operator == Operator.MULTIPLY;
    return compute
        .integerType()
        .filter(type -> commutes || operator == Operator.SUBTRACT)
        .map(
            type ->
                operands.lastIndexOf(Constant.integer(operator == Operator.MULTIPLY ? 1 : 0, type)))
        .filter(identity -> identity == 1 || (identity == 0 && commutes))
        .map(identity -> operands.get(1 - identity));
  }

  private static boolean holds(Operator test, int order) {
    return switch (test) {
      case LESS -> order < 0;
      case LESS_OR_EQUAL -> order <= 0;
      case GREATER -> order > 0;
      case GREATER_OR_EQUAL -> order >= 0;
      default -> order == 0;
    };
  }

  private static boolean isDefined(Operator operator, BigInteger right, IntegerType type) {
    return switch (operator) {
      case QUOTIENT, REMAINDER -> right.signum() != 0;
      case SHIFT_LEFT, SHIFT_RIGHT ->
          right.signum() >= 0 && right.compareTo(BigInteger.valueOf(type.bits())) < 0;
      default -> true;
    };
  }

  private static BigInteger evaluate(Operator operator, BigInteger left, BigInteger right) {
    return switch (operator) {
      case ADD -> left.add(right);
      case SUBTRACT -> left.subtract(right);
      case MULTIPLY -> left.multiply(right);
      case QUOTIENT -> left.divide(right);
      case REMAINDER -> left.remainder(right);
      case MINIMUM -> left.min(right);
      case MAXIMUM -> left.max(right);
      case NEGATE -> left.negate();
      case AND -> left.and(right);
      case OR -> left.or(right);
      case XOR -> left.xor(right);
      case COMPLEMENT -> left.not();
      case SHIFT_LEFT -> left.shiftLeft(right.intValue());
      case SHIFT_RIGHT -> left.shiftRight(right.intValue());
      default -> throw new IllegalArgumentException(operator + " gives no integer");
    };
  }

  /** The value of the type that has the same low bits. */
  private static BigInteger wrap(BigInteger value, IntegerType type) {
    BigInteger modulus = BigInteger.ONE.shiftLeft(type.bits());
    BigInteger low = value.mod(modulus);
    return type.holds(low) ? low : low.subtract(modulus);
  }
}
