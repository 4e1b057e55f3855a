package dev.cinnabar.routines.walk;

import dev.cinnabar.routines.form.Step;
import java.util.List;

/** Finds the ways through a step, of which each solution takes one. */
enum Paths implements Step.Visitor<List<Step>> {
  FINDER;

  @Override
  public List<Step> visit(Step.Apply apply) {
    return List.of();
  }

  @Override
  public List<Step> visit(Step.Sequence sequence) {
    return List.of(sequence);
  }

  @Override
  public List<Step> visit(Step.Choice choice) {
    return choice.children();
  }

  @Override
  public List<Step> visit(Step.If branch) {
    return List.of(Step.sequence(branch.condition(), branch.then()), branch.otherwise());
  }

  @Override
  public List<Step> visit(Step.Switch selection) {
    return selection.children();
  }

  @Override
  public List<Step> visit(Step.Commit commit) {
    return commit.children();
  }

  @Override
  public List<Step> visit(Step.Try guarded) {
    Step normal = Step.sequence(guarded.attempt(), guarded.then());
    return guarded.attempt().outcome().canFail()
        ? List.of(normal, guarded.otherwise(), guarded.handler())
        : List.of(normal, guarded.handler());
  }
}
