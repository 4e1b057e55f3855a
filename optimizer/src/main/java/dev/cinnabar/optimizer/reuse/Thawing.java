package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.LocalSupply;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Step;
import java.util.List;

/**
 * Builds small constants afresh for a call, so that a loop can own the state that it starts from.
 */
final class Thawing {
  private static final int SIZE_LIMIT = 24;

  private Thawing() {}

  /** Whether an operand is such a constant, of a type that the call gives back. */
  static boolean suits(Operand operand, Step.Apply call) {
    return Cells.isStatic(operand)
        && ((Constant) operand).size() <= SIZE_LIMIT
        && call.binds().stream().anyMatch(each -> each.shape().equals(operand.shape()));
  }

  /** The arguments of a call, after adding the steps that build those that suit. */
  static List<Operand> arguments(Step.Apply call, LocalSupply supply, List<Step> steps) {
    return call.reads().stream()
        .map(each -> suits(each, call) ? built(each, supply, steps) : each)
        .toList();
  }

  private static Operand built(Operand operand, LocalSupply supply, List<Step> steps) {
    if (!Cells.isStatic(operand)) {
      return operand;
    }
    Constant constant = (Constant) operand;
    List<Operand> fields =
        constant.arguments().stream().map(each -> built(each, supply, steps)).toList();
    Local cell = supply.fresh(constant.shape());
    steps.add(Step.apply(new Operation.Build(constant.tag()), fields, List.of(cell)));
    return cell;
  }
}
