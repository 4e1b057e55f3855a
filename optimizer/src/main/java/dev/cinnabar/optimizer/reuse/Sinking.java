package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.DataFlow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Moves the building of a cell into the branches that use it. Until then its fields would count as
 * shared in the other branches too, as they would in each round of a loop that builds its record
 * only to return it from the last.
 */
final class Sinking {
  /** In how many arms of one switch a cell may come to be built. */
  private static final int COPY_LIMIT = 2;

  private final DataFlow flow;

  static Step run(Routine routine) {
    return new Sinking(routine).rewrite(routine.body(), List.of());
  }

  private Sinking(Routine routine) {
    flow = new DataFlow(routine);
  }

  /** Rewrites a step, with some cells from before it that nothing outside it reads. */
  private Step rewrite(Step step, List<Step> arriving) {
    List<Step> steps = new ArrayList<>(arriving);
    steps.addAll(step.asSequence());
    int last = steps.size() - 1;
    while (last >= 0
        && !(steps.get(last) instanceof Step.If || steps.get(last) instanceof Step.Switch)) {
      last--;
    }
    Deque<Step> sinking = new ArrayDeque<>();
    if (last > 0 && !step.outcome().backtracks()) {
      Step branch = steps.get(last);
      Set<Operand> readOnTheWay =
          new HashSet<>(
              branch instanceof Step.If test ? readsOf(test.condition()) : branch.reads());
      steps.subList(last + 1, steps.size()).forEach(each -> readOnTheWay.addAll(readsOf(each)));
      for (int index = last - 1; index >= 0; index--) {
        Step each = steps.get(index);
        if (isCell(each)
            && !readOnTheWay.contains(each.binds().get(0))
            && isReadByFew(each.binds().get(0), branch)
            && (index < arriving.size() || !flow.isReadOutside(each.binds().get(0), step))) {
          sinking.addFirst(steps.remove(index));
          last--;
        } else {
          readOnTheWay.addAll(readsOf(each));
        }
      }
    }
    for (int index = 0; index < steps.size(); index++) {
      steps.set(index, inside(steps.get(index), index == last ? List.copyOf(sinking) : List.of()));
    }
    return Step.sequence(steps);
  }

  private static boolean isReadByFew(Local cell, Step branch) {
    return branch.children().stream()
            .filter(arm -> arm.contains(each -> each.reads().contains(cell)))
            .count()
        <= COPY_LIMIT;
  }

  private Step inside(Step step, List<Step> cells) {
    return step.mapChildren(child -> rewrite(child, neededBy(child, cells)));
  }

  private static List<Step> neededBy(Step arm, List<Step> cells) {
    Set<Operand> read = cells.isEmpty() ? Set.of() : readsOf(arm);
    Deque<Step> needed = new ArrayDeque<>();
    for (int index = cells.size() - 1; index >= 0; index--) {
      if (read.contains(cells.get(index).binds().get(0))) {
        needed.addFirst(cells.get(index));
        read.addAll(cells.get(index).reads());
      }
    }
    return List.copyOf(needed);
  }

  private static boolean isCell(Step step) {
    return step instanceof Step.Apply apply
        && apply.operation() instanceof Operation.Build build
        && Cells.isCell(build.tag())
        && apply.reads().stream()
            .anyMatch(each -> each instanceof Local && Cells.mayHold(each.shape()));
  }

  private static Set<Operand> readsOf(Step step) {
    Set<Operand> reads = new HashSet<>();
    step.forEach(each -> each.reads().stream().filter(Local.class::isInstance).forEach(reads::add));
    return reads;
  }
}
