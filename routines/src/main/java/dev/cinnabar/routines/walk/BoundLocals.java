package dev.cinnabar.routines.walk;

import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Step;
import java.util.LinkedHashSet;
import java.util.Set;

/** Finds the locals that a step has bound whenever it succeeds, as a new ordered set. */
enum BoundLocals implements Step.Visitor<Set<Local>> {
  FINDER;

  @Override
  public Set<Local> visit(Step.Apply apply) {
    Set<Local> bound = new LinkedHashSet<>();
    for (Local local : apply.binds()) {
      if (!local.shape().isErased()) {
        bound.add(local);
      }
    }
    return bound;
  }

  @Override
  public Set<Local> visit(Step.Sequence sequence) {
    Set<Local> bound = new LinkedHashSet<>();
    sequence.children().forEach(child -> bound.addAll(child.accept(this)));
    return bound;
  }

  @Override
  public Set<Local> visit(Step.Choice choice) {
    return onEveryPath(choice);
  }

  @Override
  public Set<Local> visit(Step.If branch) {
    return onEveryPath(branch);
  }

  @Override
  public Set<Local> visit(Step.Switch selection) {
    return onEveryPath(selection);
  }

  @Override
  public Set<Local> visit(Step.Commit commit) {
    return onEveryPath(commit);
  }

  @Override
  public Set<Local> visit(Step.Try guarded) {
    return onEveryPath(guarded);
  }

  private Set<Local> onEveryPath(Step step) {
    Set<Local> common = null;
    for (Step path : step.accept(Paths.FINDER)) {
      if (!path.outcome().canSucceed()) {
        continue;
      }
      if (common == null) {
        common = path.accept(this);
      } else {
        common.retainAll(path.accept(this));
      }
    }
    return common == null ? new LinkedHashSet<>() : common;
  }
}
