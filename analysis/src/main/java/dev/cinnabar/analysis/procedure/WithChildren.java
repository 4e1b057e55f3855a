package dev.cinnabar.analysis.procedure;

import java.util.ArrayList;
import java.util.List;

/** Rebuilds a goal around other {@code parts}, which are in the order of {@link Children}. */
record WithChildren(List<Goal> parts) implements Goal.ControlVisitor<Goal> {
  @Override
  public Goal visitPlain(Goal goal) {
    return goal;
  }

  @Override
  public Goal visitTest(Goal.Test goal) {
    return goal;
  }

  @Override
  public Goal visitCurry(Goal.Curry goal) {
    return goal;
  }

  @Override
  public Goal visitLambda(Goal.Lambda goal) {
    return new Goal.Lambda(
        goal.variable(),
        goal.parameters(),
        goal.flows(),
        goal.declared(),
        goal.isGround(),
        parts.get(0),
        goal.span());
  }

  @Override
  public Goal visitCall(Goal.Call goal) {
    return goal;
  }

  @Override
  public Goal visitCallClosure(Goal.CallClosure goal) {
    return goal;
  }

  @Override
  public Goal visitConjunction(Goal.Conjunction goal) {
    return new Goal.Conjunction(
        parts.stream().flatMap(part -> Goals.conjuncts(part).stream()).toList(),
        goal.determinism());
  }

  @Override
  public Goal visitParallel(Goal.Parallel goal) {
    return new Goal.Parallel(parts, goal.determinism(), goal.span());
  }

  @Override
  public Goal visitDisjunction(Goal.Disjunction goal) {
    return new Goal.Disjunction(parts, goal.determinism());
  }

  @Override
  public Goal visitSwitch(Goal.Switch goal) {
    List<Goal.Case> cases = new ArrayList<>();
    goal.cases()
        .forEach(each -> cases.add(new Goal.Case(each.functors(), parts.get(cases.size()))));
    return new Goal.Switch(goal.variable(), cases, goal.complete(), goal.determinism());
  }

  @Override
  public Goal visitNot(Goal.Not goal) {
    return new Goal.Not(parts.get(0), goal.determinism());
  }

  @Override
  public Goal visitIfThenElse(Goal.IfThenElse goal) {
    return new Goal.IfThenElse(parts.get(0), parts.get(1), parts.get(2), goal.determinism());
  }

  @Override
  public Goal visitCommit(Goal.Commit goal) {
    return new Goal.Commit(parts.get(0), goal.determinism());
  }

  @Override
  public Goal visitTry(Goal.Try goal) {
    return new Goal.Try(
        parts.get(0), parts.get(1), parts.get(2), goal.thrown(), parts.get(3), goal.determinism());
  }
}
