package dev.cinnabar.analysis.procedure;

import java.util.List;

/** Finds the goals directly inside a goal. */
enum Children implements Goal.ControlVisitor<List<Goal>> {
  FINDER;

  @Override
  public List<Goal> visitPlain(Goal goal) {
    return List.of();
  }

  @Override
  public List<Goal> visitTest(Goal.Test goal) {
    return List.of();
  }

  @Override
  public List<Goal> visitCurry(Goal.Curry goal) {
    return List.of();
  }

  @Override
  public List<Goal> visitLambda(Goal.Lambda goal) {
    return List.of(goal.body());
  }

  @Override
  public List<Goal> visitCall(Goal.Call goal) {
    return List.of();
  }

  @Override
  public List<Goal> visitCallClosure(Goal.CallClosure goal) {
    return List.of();
  }

  @Override
  public List<Goal> visitConjunction(Goal.Conjunction goal) {
    return goal.goals();
  }

  @Override
  public List<Goal> visitParallel(Goal.Parallel goal) {
    return goal.goals();
  }

  @Override
  public List<Goal> visitDisjunction(Goal.Disjunction goal) {
    return goal.goals();
  }

  @Override
  public List<Goal> visitSwitch(Goal.Switch goal) {
    return goal.cases().stream().map(Goal.Case::goal).toList();
  }

  @Override
  public List<Goal> visitNot(Goal.Not goal) {
    return List.of(goal.goal());
  }

  @Override
  public List<Goal> visitIfThenElse(Goal.IfThenElse goal) {
    return List.of(goal.condition(), goal.then(), goal.otherwise());
  }

  @Override
  public List<Goal> visitCommit(Goal.Commit goal) {
    return List.of(goal.goal());
  }

  @Override
  public List<Goal> visitTry(Goal.Try goal) {
    return List.of(goal.attempt(), goal.then(), goal.otherwise(), goal.handler());
  }
}
