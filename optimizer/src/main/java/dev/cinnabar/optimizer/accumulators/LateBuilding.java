package dev.cinnabar.optimizer.accumulators;

import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.DataFlow;
import java.util.ArrayList;
import java.util.List;

/**
 * Moves the building of a term into the branches that read it. A loop that is given the fields of a
 * record starts by building that again, which would use up an accumulator among them on every turn.
 */
final class LateBuilding {
  private LateBuilding() {}

  static Routine run(Routine routine) {
    return routine.withBody(rewrite(routine.body(), new DataFlow(routine)));
  }

  private static Step rewrite(Step step, DataFlow flow) {
    if (!(step instanceof Step.Sequence)) {
      return step.mapChildren(child -> rewrite(child, flow));
    }
    List<Step> steps = new ArrayList<>(step.children());
    for (int index = steps.size() - 1; index >= 0; index--) {
      if (steps.get(index) instanceof Step.Apply build
          && build.operation() instanceof Operation.Build
          && !build.reads().contains(Constant.HOLE)) {
        Local term = build.binds().get(0);
        int reader = index + 1;
        while (reader < steps.size() && !reads(steps.get(reader), term)) {
          reader++;
        }
        if (reader < steps.size() && isOnlyInArms(steps.get(reader), term, flow)) {
          steps.set(
              reader,
              steps
                  .get(reader)
                  .mapChildren(arm -> reads(arm, term) ? Step.sequence(build, arm) : arm));
          steps.remove(index);
        }
      }
    }
    return Step.sequence(steps.stream().map(child -> rewrite(child, flow)).toList());
  }

  private static boolean isOnlyInArms(Step step, Local term, DataFlow flow) {
    boolean branches =
        step instanceof Step.If branch
            ? !reads(branch.condition(), term)
            : step instanceof Step.Switch && !step.reads().contains(term);
    return branches && !flow.isReadOutside(term, step);
  }

  private static boolean reads(Step step, Local local) {
    return step.contains(each -> each.reads().contains(local));
  }
}
