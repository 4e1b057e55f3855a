package dev.cinnabar.optimizer.simplification;

import dev.cinnabar.frontend.term.IntegerType;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Operator;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Makes unification and comparison direct where the type, or the use of the result, is known. */
final class Comparisons {
  private static final Type ORDINAL = Type.integer(IntegerType.INT32);

  private Comparisons() {}

  /** The inputs are the type's arguments and then the two values. Unification has no output. */
  static Optional<Step> atType(Tag.TypeOf type, List<Operand> inputs, List<Local> order) {
    List<Operand> values = inputs.subList(inputs.size() - 2, inputs.size());
    return switch (type.comparison()) {
      case OPERATORS -> Optional.of(byOperator(type.head(), values, order));
      case ORDINALS ->
          Optional.of(type.values().isErased() ? equal(order) : byOperator(ORDINAL, values, order));
      case ROUTINES ->
          Optional.of(Step.call(order.isEmpty() ? type.unifier() : type.comparer(), inputs, order));
      case TYPE_INFO -> Optional.empty();
    };
  }

  private static Step equal(List<Local> order) {
    return order.isEmpty() ? Step.SUCCEED : Step.move(order.get(0), Constant.of(Tag.Variant.EQUAL));
  }

  private static Step byOperator(Type type, List<Operand> values, List<Local> order) {
    if (order.isEmpty() && values.get(1) instanceof Constant constant) {
      return Step.perform(new Operation.Is(constant.tag()), values.get(0));
    } else if (order.isEmpty() && values.get(0) instanceof Constant constant) {
      return Step.perform(new Operation.Is(constant.tag()), values.get(1));
    }
    return Step.apply(
        new Operation.Compute(order.isEmpty() ? Operator.EQUAL : Operator.COMPARE, type),
        values,
        order);
  }

  /** Whether an operation gives an order that one cheap test can stand for. */
  static boolean isOfIntegers(Operation.Compute compute) {
    return compute.operator() == Operator.COMPARE
        && (compute.integerType().isPresent() || compute.type().equals(Type.CHARACTER));
  }

  /** A switch on the result of a comparison, as tests of its operands. */
  static Step asTests(Step.Switch selection, Step.Apply comparison) {
    List<Step.Case> cases = new ArrayList<>(selection.cases());
    Step chain =
        selection.otherwise() != null
            ? selection.otherwise()
            : cases.remove(cases.size() - 1).body();
    Collections.reverse(cases);
    for (Step.Case each : cases) {
      chain = Step.ifThenElse(asTest(each.tags(), comparison), each.body(), chain);
    }
    return chain;
  }

  /** The test that a comparison's result is one of some. */
  static Step asTest(List<Tag> results, Step.Apply comparison) {
    boolean less = results.contains(Tag.Variant.LESS);
    boolean equal = results.contains(Tag.Variant.EQUAL);
    boolean greater = results.contains(Tag.Variant.GREATER);
    if (less && greater) {
      return equal ? Step.SUCCEED : Step.not(asTest(List.of(Tag.Variant.EQUAL), comparison));
    }
    Operator operator = Operator.EQUAL;
    if (less) {
      operator = equal ? Operator.LESS_OR_EQUAL : Operator.LESS;
    } else if (greater) {
      operator = equal ? Operator.GREATER_OR_EQUAL : Operator.GREATER;
    }
    Type type = ((Operation.Compute) comparison.operation()).type();
    return Step.apply(new Operation.Compute(operator, type), comparison.reads(), List.of());
  }
}
