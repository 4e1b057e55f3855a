package dev.cinnabar.routines.walk;

import dev.cinnabar.routines.form.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Moves what follows a step into each of its branches, where more is known. */
public final class PathEnds {
  private PathEnds() {}

  /**
   * Rewrites each path that can succeed. {@code finish} gets the path's last run of atomic steps.
   */
  public static Step map(Step step, Function<List<Step>, Step> finish) {
    return map(step, List.of(), finish);
  }

  private static Step map(Step step, List<Step> after, Function<List<Step>, Step> finish) {
    List<Step> steps = step.asSequence();
    int last = steps.size() - 1;
    while (last >= 0 && !branches(steps.get(last))) {
      last--;
    }
    List<Step> tail = Stream.concat(steps.stream().skip(last + 1L), after.stream()).toList();
    if (!step.outcome().canSucceed()) {
      return step;
    } else if (last < 0) {
      return finish.apply(tail);
    }
    Step branching = steps.get(last);
    List<Step> children = new ArrayList<>(branching.children());
    for (int index = branching instanceof Step.If ? 1 : 0; index < children.size(); index++) {
      children.set(index, map(children.get(index), tail, finish));
    }
    return Step.sequence(Step.sequence(steps.subList(0, last)), branching.withChildren(children));
  }

  /** A guard, through which only one path goes on, is as good as atomic. */
  private static boolean branches(Step step) {
    return (step instanceof Step.If || step instanceof Step.Switch || step instanceof Step.Choice)
        && DataFlow.paths(step).stream()
            .anyMatch(path -> path.outcome().canSucceed() && !path.equals(Step.SUCCEED));
  }
}
