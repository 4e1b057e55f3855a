package dev.cinnabar.optimizer.deadcode;

import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Removes the total steps whose outputs nothing reads. */
public final class DeadCode {
  public static Routine run(Routine routine) {
    return routine.withBody(new DeadCode(routine).sweep(routine.body()));
  }

  /** Whether a step can only succeed or fail, and has no effect. */
  public static boolean isTotal(Step step) {
    return !step.contains(each -> each instanceof Step.Apply apply && !apply.operation().isTotal());
  }

  /** What is read after the current step, and the order in which that was found. */
  private final Set<Local> live = new HashSet<>();

  private final Deque<Local> found = new ArrayDeque<>();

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
    List<Operand> needed = new ArrayList<>(step.reads());
    int mark = found.size();
    for (int index = children.size() - 1; index >= 0; index--) {
      children.set(index, sweep(children.get(index)));
      while (startsPath(step, index) && found.size() > mark) {
        live.remove(found.peek());
        needed.add(found.pop());
      }
    }
    if (step instanceof Step.Switch && children.stream().allMatch(Step.SUCCEED::equals)) {
      return Step.SUCCEED;
    }
    for (Operand operand : needed) {
      if (operand instanceof Local local && live.add(local)) {
        found.push(local);
      }
    }
    return step.withChildren(children);
  }

  /** Whether a child does not run after the one before it, and so needs nothing of that one. */
  private static boolean startsPath(Step parent, int child) {
    boolean followsCondition =
        child == 1 && (parent instanceof Step.If || parent instanceof Step.Try);
    return !(parent instanceof Step.Sequence) && !followsCondition;
  }
}
