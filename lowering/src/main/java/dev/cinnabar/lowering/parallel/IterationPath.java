package dev.cinnabar.lowering.parallel;

import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * The parts of a det goal that the loop's own thread can run as the next iteration: conjuncts in
 * sequence, the arms of switches and of if-then-elses, and a last parallel conjunct.
 */
final class IterationPath {
  private IterationPath() {}

  /** Where the path's parts begin among a goal's children. They go on to the last child. */
  private static int start(Goal goal) {
    int count = Goals.children(goal).size();
    if (goal.determinism().canFail() || goal.determinism().backtracks()) {
      return count;
    } else if (goal instanceof Goal.Conjunction || goal instanceof Goal.Switch) {
      return 0;
    } else if (goal instanceof Goal.Parallel parallel && Parallelisation.canFork(parallel)) {
      return count - 1;
    }
    return goal instanceof Goal.IfThenElse ? 1 : count;
  }

  static Goal mapParts(Goal goal, UnaryOperator<Goal> rewrite) {
    List<Goal> parts = new ArrayList<>(Goals.children(goal));
    parts.subList(start(goal), parts.size()).replaceAll(rewrite);
    return Goals.withChildren(goal, parts);
  }

  static void forEach(Goal goal, Consumer<Goal> visitor) {
    visitor.accept(goal);
    Goals.children(goal).stream().skip(start(goal)).forEach(part -> forEach(part, visitor));
  }

  static boolean contains(Goal goal, Predicate<Goal> wanted) {
    return wanted.test(goal)
        || Goals.children(goal).stream().skip(start(goal)).anyMatch(part -> contains(part, wanted));
  }
}
