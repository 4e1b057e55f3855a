package dev.cinnabar.optimizer.simplification;

import dev.cinnabar.routines.form.Constant;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Outcome;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.Routines;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Says which steps need not run again once they have succeeded with the same operands. Mercury's
 * purity is too weak for that: a pure call may make an array, which its caller then changes.
 */
final class ReusableSteps {
  private final Function<RoutineId, Optional<Routine>> bodies;
  private final Map<RoutineId, Boolean> answers = new HashMap<>();

  ReusableSteps(Function<RoutineId, Optional<Routine>> bodies) {
    this.bodies = bodies;
  }

  /** Whether a step is of a kind that is worth remembering, and cheap to look up. */
  static boolean isCandidate(Step.Apply apply) {
    boolean makesData = apply.operation() instanceof Operation.Build build && build.tag().isData();
    return (makesData || apply.callee().isPresent())
        && !apply.outcome().backtracks()
        && !Routines.hasLargeConstant(apply);
  }

  /** Whether a candidate only computes on values that never change, as does all that it calls. */
  boolean givesSameResult(Step.Apply apply) {
    Search search = new Search();
    boolean same = search.onlyComputes(apply);
    if (same) {
      search.visited.forEach(id -> answers.put(id, true));
    } else {
      apply.callee().ifPresent(callee -> answers.put(callee.id(), false));
    }
    return same;
  }

  /** Looks at each routine once. */
  private final class Search implements Step.Visitor<Boolean> {
    private final Set<RoutineId> visited = new HashSet<>();

    /**
     * A step that can only throw was not reached by a run that succeeded, unless that caught it.
     */
    boolean onlyComputes(Step step) {
      return step.outcome().equals(Outcome.ERRONEOUS) || step.accept(this);
    }

    @Override
    public Boolean visit(Step.Apply apply) {
      if (!(apply.operation() instanceof Operation.Call call)) {
        return apply.operation().isTotal() && !apply.reads().contains(Constant.HOLE);
      }
      RoutineId id = call.callee().id();
      if (answers.containsKey(id) || !visited.add(id)) {
        return answers.getOrDefault(id, true);
      }
      return bodies.apply(id).filter(each -> onlyComputes(each.body())).isPresent();
    }

    @Override
    public Boolean visit(Step.Sequence sequence) {
      return allOnlyCompute(sequence);
    }

    @Override
    public Boolean visit(Step.Choice choice) {
      return allOnlyCompute(choice);
    }

    @Override
    public Boolean visit(Step.If branch) {
      return allOnlyCompute(branch);
    }

    @Override
    public Boolean visit(Step.Switch selection) {
      return allOnlyCompute(selection);
    }

    @Override
    public Boolean visit(Step.Commit commit) {
      return allOnlyCompute(commit);
    }

    @Override
    public Boolean visit(Step.Try guarded) {
      return false;
    }

    private boolean allOnlyCompute(Step step) {
      return step.children().stream().allMatch(this::onlyComputes);
    }
  }
}
