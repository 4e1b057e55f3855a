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
import java.util.function.IntPredicate;

/** Removes the total steps whose outputs nothing reads. */
public final class DeadCode implements Step.Visitor<Step> {
  public static Routine run(Routine routine) {
    return routine.withBody(routine.body().accept(new DeadCode(routine)));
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

  @Override
  public Step visit(Step.Apply apply) {
    if (apply.operation().isTotal()
        && !apply.outcome().canFail()
        && apply.binds().stream().noneMatch(live::contains)) {
      return Step.SUCCEED;
    }
    need(apply.reads());
    return apply;
  }

  @Override
  public Step visit(Step.Sequence sequence) {
    return sequence.withChildren(sweep(sequence, child -> false));
  }

  @Override
  public Step visit(Step.Choice choice) {
    return choice.withChildren(sweep(choice, child -> true));
  }

  @Override
  public Step visit(Step.If branch) {
    return branch.withChildren(sweep(branch, child -> child != 1));
  }

  @Override
  public Step visit(Step.Switch selection) {
    List<Step> arms = sweep(selection, child -> true);
    if (arms.stream().allMatch(Step.SUCCEED::equals)) {
      return Step.SUCCEED;
    }
    need(selection.reads());
    return selection.withChildren(arms);
  }

  @Override
  public Step visit(Step.Commit commit) {
    return commit.withChildren(sweep(commit, child -> true));
  }

  @Override
  public Step visit(Step.Try guarded) {
    return guarded.withChildren(sweep(guarded, child -> child != 1));
  }

  /**
   * Sweeps the children from the last. One that {@code startsPath} does not run after the one
   * before it, and so needs nothing of that one.
   */
  private List<Step> sweep(Step step, IntPredicate startsPath) {
    List<Step> children = new ArrayList<>(step.children());
    List<Local> needed = new ArrayList<>();
    int mark = found.size();
    for (int index = children.size() - 1; index >= 0; index--) {
      children.set(index, children.get(index).accept(this));
      while (startsPath.test(index) && found.size() > mark) {
        live.remove(found.peek());
        needed.add(found.pop());
      }
    }
    need(needed);
    return children;
  }

  private void need(List<? extends Operand> operands) {
    for (Operand operand : operands) {
      if (operand instanceof Local local && live.add(local)) {
        found.push(local);
      }
    }
  }
}
