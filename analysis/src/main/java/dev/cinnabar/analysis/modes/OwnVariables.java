package dev.cinnabar.analysis.modes;

import dev.cinnabar.analysis.typed.TypedGoal;
import dev.cinnabar.analysis.typed.Variable;
import java.util.ArrayList;
import java.util.List;

/** Finds the variables that a goal itself names, leaving its children aside, as a new list. */
enum OwnVariables implements TypedGoal.Visitor<List<Variable>> {
  FINDER;

  @Override
  public List<Variable> visitUnify(TypedGoal.Unify goal) {
    return both(goal.left(), goal.right());
  }

  @Override
  public List<Variable> visitUnifyFunctor(TypedGoal.UnifyFunctor goal) {
    return list(goal.variable(), goal.arguments());
  }

  @Override
  public List<Variable> visitUnifyGround(TypedGoal.UnifyGround goal) {
    return list(goal.variable(), List.of());
  }

  @Override
  public List<Variable> visitCurry(TypedGoal.Curry goal) {
    return list(goal.variable(), goal.arguments());
  }

  @Override
  public List<Variable> visitLambda(TypedGoal.Lambda goal) {
    return list(goal.variable(), goal.parameters());
  }

  @Override
  public List<Variable> visitCall(TypedGoal.Call goal) {
    return new ArrayList<>(goal.arguments());
  }

  @Override
  public List<Variable> visitCallClosure(TypedGoal.CallClosure goal) {
    return list(goal.closure(), goal.arguments());
  }

  @Override
  public List<Variable> visitCoerce(TypedGoal.Coerce goal) {
    return both(goal.from(), goal.to());
  }

  @Override
  public List<Variable> visitConjunction(TypedGoal.Conjunction goal) {
    return new ArrayList<>();
  }

  @Override
  public List<Variable> visitParallelConjunction(TypedGoal.ParallelConjunction goal) {
    return new ArrayList<>();
  }

  @Override
  public List<Variable> visitDisjunction(TypedGoal.Disjunction goal) {
    return new ArrayList<>();
  }

  @Override
  public List<Variable> visitNot(TypedGoal.Not goal) {
    return new ArrayList<>();
  }

  @Override
  public List<Variable> visitIfThenElse(TypedGoal.IfThenElse goal) {
    return new ArrayList<>();
  }

  @Override
  public List<Variable> visitScope(TypedGoal.Scope goal) {
    return new ArrayList<>(goal.variables());
  }

  @Override
  public List<Variable> visitTry(TypedGoal.Try goal) {
    return list(goal.thrown(), List.of());
  }

  private static List<Variable> both(Variable first, Variable second) {
    return list(first, List.of(second));
  }

  private static List<Variable> list(Variable first, List<Variable> rest) {
    List<Variable> all = new ArrayList<>(1 + rest.size());
    all.add(first);
    all.addAll(rest);
    return all;
  }
}
