package dev.cinnabar.codegen.layout;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.cinnabar.codegen.names.RuntimeClasses;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.JavaVariable;
import dev.cinnabar.codegen.tree.Statement;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where the outputs of a method go when its result cannot hold them all: into the runtime's {@code
 * Outputs}, which the caller passes in. {@code returned} is the position of the one that is still
 * the result, or {@link #NONE} if the result must say whether the method succeeded.
 *
 * <pre>{@code
 * static MList partition(MList list, long pivot, Outputs outputs) {
 *   ...
 *   outputs.object1 = high;
 *   return low;
 * }
 *
 * MList low = partition(list, pivot, outputs);
 * MList high = (MList) outputs.take1();
 * }</pre>
 */
public record OutputSlots(List<Shape> shapes, int returned) {
  static final int NONE = -1;

  private static final int OBJECT_SLOTS = 5;
  private static final int NUMBER_SLOTS = 4;
  private static final ClassName DOUBLE = ClassName.get(Double.class);

  /** Empty if the result is enough, or if the slots are not. */
  static Optional<OutputSlots> of(List<Shape> shapes, Outcome outcome) {
    int returned =
        IntStream.range(0, shapes.size())
            .filter(at -> !shapes.get(at).isPrimitive())
            .findFirst()
            .orElse(0);
    // One of several outputs can be a hole, and so null cannot stand for failure.
    if (outcome.canFail() && (shapes.size() != 1 || shapes.get(0).isPrimitive())) {
      returned = NONE;
    }
    OutputSlots slots = new OutputSlots(shapes, returned);
    boolean isNeeded = !outcome.backtracks() && shapes.size() > (returned == NONE ? 0 : 1);
    boolean fits =
        slots.countBefore(shapes.size(), false) <= OBJECT_SLOTS
            && slots.countBefore(shapes.size(), true) <= NUMBER_SLOTS
            && !shapes.contains(Shape.Basic.BOOLEAN)
            && !shapes.contains(Shape.Basic.FLOAT);
    return isNeeded && fits ? Optional.of(slots) : Optional.empty();
  }

  /** Whether a statement only puts back what it takes from a slot, to hand a callee's output on. */
  public static boolean restores(Statement.Assign store) {
    if (!(store.targets().get(0) instanceof Expression.Compound slot
        && slot.is(Expression.Form.FIELD)
        && slot.operands().get(0) instanceof JavaVariable carrier
        && carrier.type().equals(RuntimeClasses.OUTPUTS))) {
      return false;
    }
    Expression value = store.values().get(0);
    Expression read = value.is(Expression.Form.CAST) ? value.operands().get(0) : value;
    return value.equals(slot.acting())
        || IntStream.rangeClosed(1, OBJECT_SLOTS)
            .anyMatch(at -> slot.equals(object(carrier, at)) && read.equals(take(carrier, at)));
  }

  private static Expression object(Expression carrier, long number) {
    return carrier.field("object" + number);
  }

  private static Expression take(Expression carrier, long number) {
    return carrier.invoke("take" + number).acting();
  }

  private long countBefore(int position, boolean numbers) {
    return IntStream.range(0, position)
        .filter(at -> at != returned && shapes.get(at).isPrimitive() == numbers)
        .count();
  }

  private long number(int position) {
    return 1 + countBefore(position, shapes.get(position).isPrimitive());
  }

  private Expression slot(Expression carrier, int position) {
    return shapes.get(position).isPrimitive()
        ? carrier.field("number" + number(position))
        : object(carrier, number(position));
  }

  /** Stores the outputs that have slots, and returns. */
  List<Statement> answer(Expression carrier, List<Expression> outputs) {
    List<Statement> statements = new ArrayList<>();
    for (int at = 0; at < outputs.size(); at++) {
      if (at != returned) {
        Expression value = outputs.get(at);
        statements.add(
            new Statement.Assign(
                slot(carrier, at),
                shapes.get(at) == Shape.Basic.DOUBLE
                    ? Expression.call(DOUBLE, "doubleToRawLongBits", value)
                    : value));
      }
    }
    statements.add(
        new Statement.Return(returned == NONE ? Expression.TRUE : outputs.get(returned)));
    return statements;
  }

  /** Reads a slot. One that is {@code emptied} can be read only once. */
  Expression read(Expression carrier, int position, TypeName type, boolean emptied) {
    Shape shape = shapes.get(position);
    Expression value =
        emptied && !shape.isPrimitive()
            ? take(carrier, number(position))
            : slot(carrier, position).acting();
    if (shape == Shape.Basic.DOUBLE) {
      return Expression.call(DOUBLE, "longBitsToDouble", value);
    }
    return shape == Shape.Basic.LONG || shape.isUnknown() ? value : value.cast(type);
  }
}
