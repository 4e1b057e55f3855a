package dev.cinnabar.lowering.translation;

import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.symbol.ModuleName;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The procedures of the library that are single operations. */
final class Intrinsics {
  private static final Map<String, Operator> OPERATORS =
      Map.ofEntries(
          Map.entry("+/2", Operator.ADD),
          Map.entry("-/2", Operator.SUBTRACT),
          Map.entry("*/2", Operator.MULTIPLY),
          Map.entry("unchecked_quotient/2", Operator.QUOTIENT),
          Map.entry("unchecked_rem/2", Operator.REMAINDER),
          Map.entry("-/1", Operator.NEGATE),
          Map.entry("/\\/2", Operator.AND),
          Map.entry("\\//2", Operator.OR),
          Map.entry("xor/2", Operator.XOR),
          Map.entry("\\/1", Operator.COMPLEMENT),
          Map.entry("unchecked_left_shift/2", Operator.SHIFT_LEFT),
          Map.entry("unchecked_right_shift/2", Operator.SHIFT_RIGHT),
          Map.entry("</2", Operator.LESS),
          Map.entry("=</2", Operator.LESS_OR_EQUAL),
          Map.entry(">/2", Operator.GREATER),
          Map.entry(">=/2", Operator.GREATER_OR_EQUAL));
  private static final Map<String, Operation> GENERIC =
      Map.of(
          "builtin.unify/2", Operation.Simple.UNIFY,
          "builtin.compare/3", Operation.Simple.COMPARE,
          "builtin.compare_representation/3", Operation.Simple.COMPARE_REPRESENTATIONS);

  private static final Set<String> CASTS =
      Set.of("private_builtin.unsafe_cast/2", "builtin.unsafe_promise_unique/2");

  private Intrinsics() {}

  /** The step that does the work of a call, given the inputs and outputs of its header. */
  static Optional<Step> expand(Signature callee, List<Operand> inputs, List<Local> outputs) {
    Symbol symbol = callee.id().predicate().symbol();
    Operation generic = GENERIC.get(symbol.toString());
    if (generic != null) {
      return Optional.of(Step.apply(generic, inputs, outputs));
    } else if (CASTS.contains(symbol.toString())) {
      return Optional.of(cast(inputs, outputs));
    }
    Type type =
        new Type.Named(new Symbol(ModuleName.BUILTIN, symbol.module().toString(), 0), List.of());
    if (!type.equals(Type.FLOAT) && Shapes.integerType(type).isEmpty()) {
      return Optional.empty();
    }
    String key = symbol.name() + "/" + symbol.arity();
    if (key.equals("+/1")) {
      return Optional.of(cast(inputs, outputs));
    }
    return Optional.ofNullable(OPERATORS.get(key))
        .map(
            operator -> compute(operator, type, callee.flows().indexOf(Flow.OUT), inputs, outputs));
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
