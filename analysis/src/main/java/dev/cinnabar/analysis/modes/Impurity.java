package dev.cinnabar.analysis.modes;

import dev.cinnabar.analysis.moded.Scopes;
import dev.cinnabar.analysis.typed.TypedGoal;
import dev.cinnabar.frontend.symbol.Purity;
import java.util.List;

/**
 * Says whether a goal is impure, given its quantified parts. The scheduler moves no goal past one.
 */
enum Impurity implements TypedGoal.NodeVisitor<List<Quantified>, Boolean> {
  TEST;

  @Override
  public Boolean visitUnify(TypedGoal.Unify goal, List<Quantified> parts) {
    return false;
  }

  @Override
  public Boolean visitUnifyFunctor(TypedGoal.UnifyFunctor goal, List<Quantified> parts) {
    return false;
  }

  @Override
  public Boolean visitUnifyGround(TypedGoal.UnifyGround goal, List<Quantified> parts) {
    return false;
  }

  @Override
  public Boolean visitCurry(TypedGoal.Curry goal, List<Quantified> parts) {
    return false;
  }

  @Override
  public Boolean visitLambda(TypedGoal.Lambda goal, List<Quantified> parts) {
    return false;
  }

  @Override
  public Boolean visitCall(TypedGoal.Call goal, List<Quantified> parts) {
    return goal.callee().purity() == Purity.IMPURE;
  }

  @Override
  public Boolean visitCallClosure(TypedGoal.CallClosure goal, List<Quantified> parts) {
    return Scopes.isImpure(goal.closure());
  }

  @Override
  public Boolean visitCoerce(TypedGoal.Coerce goal, List<Quantified> parts) {
    return false;
  }

  @Override
  public Boolean visitConjunction(TypedGoal.Conjunction goal, List<Quantified> parts) {
    return any(parts);
  }

  @Override
  public Boolean visitParallelConjunction(
      TypedGoal.ParallelConjunction goal, List<Quantified> parts) {
    return any(parts);
  }

  @Override
  public Boolean visitDisjunction(TypedGoal.Disjunction goal, List<Quantified> parts) {
    return any(parts);
  }

  @Override
  public Boolean visitNot(TypedGoal.Not goal, List<Quantified> parts) {
    return any(parts);
  }

  @Override
  public Boolean visitIfThenElse(TypedGoal.IfThenElse goal, List<Quantified> parts) {
    return any(parts);
  }

  @Override
  public Boolean visitScope(TypedGoal.Scope goal, List<Quantified> parts) {
    return Scopes.isImpure(goal.kind(), any(parts));
  }

  @Override
  public Boolean visitTry(TypedGoal.Try goal, List<Quantified> parts) {
    return any(parts);
  }

  private static boolean any(List<Quantified> parts) {
    return parts.stream().anyMatch(Quantified::impure);
  }
}
