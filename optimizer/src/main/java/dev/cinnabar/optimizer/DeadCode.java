package dev.cinnabar.optimizer;

import dev.cinnabar.analysis.lowered.Local;
import dev.cinnabar.analysis.lowered.Operand;
import dev.cinnabar.analysis.lowered.Routine;
import dev.cinnabar.analysis.lowered.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Removes the total steps whose outputs nothing reads. */
final class DeadCode {
  static Routine run(Routine routine) {
    return routine.withBody(new DeadCode(routine).sweep(routine.body()));
  }

  /** Whether a step can only succeed or fail, and has no effect. */
  static boolean isTotal(Step step) {
    return !step.contains(each -> each instanceof Step.Apply apply && !apply.operation().isTotal());
  }

  /** What the text after the current step reads. */
  private final Set<Local> live = new HashSet<>();

  private DeadCode(Routine routine) {
    live.addAll(routine.outputs());
  }

  private Step sweep(Step step) {
    if (step instanceof Step.Apply apply
        && apply.operation().isTotal()
        && !apply.outcome().canFail()
        && apply.binds().stream().noneMatch(live::contains)) {
      return Step.SUCCEED;
    }
    List<Step> children = new ArrayList<>(step.children());
    for (int index = children.size() - 1; index >= 0; index--) {
      children.set(index, sweep(children.get(index)));
    }
    Step swept = step.withChildren(children);
    if (swept instanceof Step.Switch && children.stream().allMatch(Step.SUCCEED::equals)) {
      return Step.SUCCEED;
    }
    for (Operand operand : step.reads()) {
      if (operand instanceof Local local) {
        live.add(local);
      }
    }
    return swept;
  }
}
