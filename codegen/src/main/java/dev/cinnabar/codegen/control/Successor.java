package dev.cinnabar.codegen.control;

import dev.cinnabar.codegen.layout.Convention;
import dev.cinnabar.codegen.layout.Value;
import dev.cinnabar.codegen.tree.Expression;
import dev.cinnabar.codegen.tree.Statement;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Step;
import java.util.List;

/**
 * What happens when a step succeeds: an action that ends the path, on the values of some operands.
 */
record Successor(List<Operand> operands, Action action) {
  private static final Successor NONE =
      new Successor((values, exits, out) -> out.add(Exits.UNREACHABLE), List.of());

  /** Adds statements, the last of which is a jump. */
  interface Action {
    void run(List<Value> values, Exits exits, List<Statement> out);
  }

  /** The rest of the code, which may be generated only once. The other actions are short. */
  interface Inline extends Action {}

  /** Returns the outputs. */
  record Return(Convention convention) implements Action {
    @Override
    public void run(List<Value> values, Exits exits, List<Statement> out) {
      out.addAll(convention.answer(values));
    }
  }

  /** Gives a solution to a continuation. */
  record Resume(Convention convention, Expression continuation) implements Action {
    @Override
    public void run(List<Value> values, Exits exits, List<Statement> out) {
      exits.afterSearch(convention.isSuccess(convention.resume(continuation, values)), out);
    }
  }

  Successor(Action action, List<? extends Operand> operands) {
    this(List.copyOf(operands), action);
  }

  /**
   * A step that cannot succeed binds nothing to go on with, though Java may think it reaches on.
   */
  Successor after(Step step) {
    return step.outcome().canSucceed() ? this : NONE;
  }

  /** The successor of the step before a move, which need not then be made. */
  Successor before(Step.Apply move) {
    Operand source = move.reads().get(0);
    return new Successor(
        operands.stream().map(each -> each.equals(move.binds().get(0)) ? source : each).toList(),
        action);
  }

  /** Whether it takes just these outputs, in order, leaving aside what is erased. */
  boolean takes(List<Local> outputs) {
    return held(operands).equals(held(outputs));
  }

  private static List<? extends Operand> held(List<? extends Operand> all) {
    return all.stream().filter(each -> !each.shape().isErased()).toList();
  }
}
