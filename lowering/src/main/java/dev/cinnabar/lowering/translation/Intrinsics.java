package dev.cinnabar.lowering.translation;

import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.PredicateId;
import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Literal;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Operator;
import dev.cinnabar.routines.form.Shapes;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.form.Tag;
import dev.cinnabar.routines.library.LibraryPredicate;
import dev.cinnabar.routines.library.NumericOperator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The procedures of the library that are single operations. */
final class Intrinsics {

  private static final Map<PredicateId, Operation> NAMED =
      Map.of(
          LibraryPredicate.UNIFY.id(),
          Operation.Simple.UNIFY,
          LibraryPredicate.COMPARE.id(),
          Operation.Simple.COMPARE,
          LibraryPredicate.COMPARE_REPRESENTATION.id(),
          Operation.Simple.COMPARE_REPRESENTATIONS,
          LibraryPredicate.INT_MIN.id(),
          new Operation.Compute(Operator.MINIMUM, Type.INT),
          LibraryPredicate.INT_MAX.id(),
          new Operation.Compute(Operator.MAXIMUM, Type.INT));

  private static final Set<PredicateId> CASTS =
      Set.of(LibraryPredicate.UNSAFE_CAST.id(), LibraryPredicate.UNSAFE_PROMISE_UNIQUE.id());

  private Intrinsics() {}

  /** The step that does the work of a call, given the inputs and outputs of its header. */
  static Optional<Step> expand(Signature callee, List<Operand> inputs, List<Local> outputs) {
    PredicateId id = callee.id().predicate();
    Operation named = NAMED.get(id);
    if (named != null) {
      return Optional.of(Step.apply(named, inputs, outputs));
    } else if (CASTS.contains(id)) {
      return Optional.of(cast(inputs, outputs));
    }
    // The module of a type of number has the name of that type.
    Type type =
        new Type.Named(new Symbol(ModuleName.BUILTIN, id.module().toString(), 0), List.of());
    if (!type.equals(Type.FLOAT) && Shapes.integerType(type).isEmpty()) {
      return Optional.empty();
    }
    int unknown = callee.flows().indexOf(Flow.OUT);
    return NumericOperator.named(id.symbol())
        .map(Intrinsics::instruction)
        .map(
            instruction ->
                instruction
                    .map(operator -> compute(operator, type, unknown, inputs, outputs))
                    .orElseGet(() -> cast(inputs, outputs)));
  }

  /** Empty for the operator that does nothing. */
  private static Optional<Operator> instruction(NumericOperator operator) {
    return Optional.ofNullable(
        switch (operator) {
          case PLUS -> Operator.ADD;
          case MINUS -> Operator.SUBTRACT;
          case TIMES -> Operator.MULTIPLY;
          case UNCHECKED_QUOTIENT -> Operator.QUOTIENT;
          case UNCHECKED_REM -> Operator.REMAINDER;
          case UNARY_PLUS -> null;
          case UNARY_MINUS -> Operator.NEGATE;
          case AND -> Operator.AND;
          case OR -> Operator.OR;
          case XOR -> Operator.XOR;
          case COMPLEMENT -> Operator.COMPLEMENT;
          case UNCHECKED_LEFT_SHIFT -> Operator.SHIFT_LEFT;
          case UNCHECKED_RIGHT_SHIFT -> Operator.SHIFT_RIGHT;
          case LESS -> Operator.LESS;
          case LESS_OR_EQUAL -> Operator.LESS_OR_EQUAL;
          case GREATER -> Operator.GREATER;
          case GREATER_OR_EQUAL -> Operator.GREATER_OR_EQUAL;
        });
  }

  static Step cast(List<Operand> inputs, List<Local> outputs) {
    return outputs.isEmpty()
        ? Step.SUCCEED
        : Step.move(outputs.get(0), inputs.get(inputs.size() - 1));
  }

  static Step raise(String text) {
    Constant message = Constant.of(new Tag.Primitive(new Literal.StringValue(text)));
    return Step.perform(Operation.Simple.RAISE, message);
  }

  /** Addition, subtraction and exclusive or also have modes that solve for an argument. */
  private static Step compute(
      Operator operator, Type type, int unknown, List<Operand> inputs, List<Local> outputs) {
    Operator applied = operator;
    List<Operand> operands = inputs;
    if (unknown >= 0 && unknown < inputs.size()) {
      if (operator == Operator.ADD) {
        applied = Operator.SUBTRACT;
        operands = List.of(inputs.get(1), inputs.get(0));
      } else if (operator == Operator.SUBTRACT && unknown == 0) {
        applied = Operator.ADD;
      }
    }
    return Step.apply(new Operation.Compute(applied, type), operands, outputs);
  }
}
