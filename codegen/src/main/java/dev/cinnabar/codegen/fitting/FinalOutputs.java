package dev.cinnabar.codegen.fitting;

import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the outputs for which every last iteration of a loop gives one constant, such as {@code
 * []}.
 */
final class FinalOutputs {
  private final Routine loop;

  /** What binds each local on the paths that end the loop. */
  private final Map<Local, List<Step.Apply>> binders = new HashMap<>();

  private final Map<Local, Constant> values = new HashMap<>();

  FinalOutputs(Routine loop) {
    this.loop = loop;
    survey(loop.body());
  }

  private void survey(Step step) {
    if (step instanceof Step.Apply apply) {
      apply
          .binds()
          .forEach(local -> binders.computeIfAbsent(local, key -> new ArrayList<>()).add(apply));
    } else if (step.outcome().canSucceed()) {
      step.children().forEach(this::survey);
    }
  }

  /** The constant, or a hole if there is none. */
  Constant of(int output) {
    return value(loop.outputs().get(output));
  }

  private Constant value(Operand operand) {
    if (operand instanceof Constant constant) {
      return constant.arguments().isEmpty() ? constant : Constant.HOLE;
    }
    Local local = (Local) operand;
    if (values.putIfAbsent(local, Constant.HOLE) == null) {
      Set<Constant> found = new HashSet<>();
      for (Step.Apply binder : binders.getOrDefault(local, List.of())) {
        boolean isMove = binder.operation() == Operation.Simple.MOVE;
        found.add(isMove ? value(binder.reads().get(0)) : Constant.HOLE);
      }
      values.put(local, found.size() == 1 ? found.iterator().next() : Constant.HOLE);
    }
    return values.getOrDefault(local, Constant.HOLE);
  }
}
