package dev.cinnabar.optimizer.simplification;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Operator;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FoldingTest {
  private static final Local RESULT = new Local(0, "", Shape.Basic.LONG);

  private static Optional<Step> fold(Operator operator, IntegerType type, long left, long right) {
    Operation.Compute compute = new Operation.Compute(operator, Type.integer(type));
    List<Constant> operands = List.of(Constant.integer(left, type), Constant.integer(right, type));
    return Folding.fold(
        compute, Step.apply(compute, operands, operator.isTest() ? List.of() : List.of(RESULT)));
  }

  private static Optional<Step> gives(long value, IntegerType type) {
    return Optional.of(Step.move(RESULT, Constant.integer(value, type)));
  }

  @Property(seed = "1")
  void agreesWithJava(@ForAll long left, @ForAll long right) {
    assertEquals(
        gives(left * right, IntegerType.INT),
        fold(Operator.MULTIPLY, IntegerType.INT, left, right));
    assertEquals(
        gives((byte) (left - right), IntegerType.INT8),
        fold(Operator.SUBTRACT, IntegerType.INT8, (byte) left, (byte) right));
    assertEquals(
        Optional.of(Long.compareUnsigned(left, right) < 0 ? Step.SUCCEED : Step.FAIL),
        fold(Operator.LESS, IntegerType.UINT, left, right));
    assertEquals(
        right == 0 ? Optional.empty() : gives(Long.divideUnsigned(left, right), IntegerType.UINT),
        fold(Operator.QUOTIENT, IntegerType.UINT, left, right));
  }
}
