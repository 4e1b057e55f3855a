package dev.cinnabar.analysis.determinism;

import dev.cinnabar.analysis.moded.ModedGoal;
import dev.cinnabar.analysis.moded.Scopes;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.frontend.symbol.Purity;
import java.util.List;

/**
 * Says whether a goal is impure, given the flows of its parts. Its solutions are then never pruned.
 */
enum Impurity implements ModedGoal.NodeVisitor<List<Dataflow>, Boolean> {
  TEST;

  @Override
  public Boolean visitStep(ModedGoal.Step goal, List<Dataflow> parts) {
    return goal.goal() instanceof Goal.Native;
  }

  @Override
  public Boolean visitMatch(ModedGoal.Match goal, List<Dataflow> parts) {
    return false;
  }

  @Override
  public Boolean visitCall(ModedGoal.Call goal, List<Dataflow> parts) {
    return goal.callee().purity() == Purity.IMPURE;
  }

  @Override
  public Boolean visitCallClosure(ModedGoal.CallClosure goal, List<Dataflow> parts) {
    return Scopes.isImpure(goal.closure());
  }

  @Override
  public Boolean visitCurry(ModedGoal.Curry goal, List<Dataflow> parts) {
    return false;
  }

  @Override
  public Boolean visitLambda(ModedGoal.Lambda goal, List<Dataflow> parts) {
    return false;
  }

  @Override
  public Boolean visitConjunction(ModedGoal.Conjunction goal, List<Dataflow> parts) {
    return any(parts);
  }

  @Override
  public Boolean visitParallel(ModedGoal.Parallel goal, List<Dataflow> parts) {
    return any(parts);
  }

  @Override
  public Boolean visitDisjunction(ModedGoal.Disjunction goal, List<Dataflow> parts) {
    return any(parts);
  }

  @Override
  public Boolean visitSwitch(ModedGoal.Switch goal, List<Dataflow> parts) {
    return any(parts);
  }

  @Override
  public Boolean visitNot(ModedGoal.Not goal, List<Dataflow> parts) {
    return any(parts);
  }

  @Override
  public Boolean visitIfThenElse(ModedGoal.IfThenElse goal, List<Dataflow> parts) {
    return any(parts);
  }

  @Override
  public Boolean visitScope(ModedGoal.Scope goal, List<Dataflow> parts) {
    return Scopes.isImpure(goal.kind(), any(parts));
  }

  @Override
  public Boolean visitTry(ModedGoal.Try goal, List<Dataflow> parts) {
    return any(parts);
  }

  private static boolean any(List<Dataflow> parts) {
    return parts.stream().anyMatch(Dataflow::impure);
  }
}
