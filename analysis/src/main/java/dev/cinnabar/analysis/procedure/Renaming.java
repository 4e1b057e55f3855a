package dev.cinnabar.analysis.procedure;

import dev.cinnabar.analysis.typed.Variable;
import java.util.List;
import java.util.function.UnaryOperator;

/** Replaces the variables that a goal itself names, and leaves its children as they are. */
record Renaming(UnaryOperator<Variable> map) implements Goal.Visitor<Goal> {
  @Override
  public Goal visitAssign(Goal.Assign goal) {
    return new Goal.Assign(map.apply(goal.to()), map.apply(goal.from()));
  }

  @Override
  public Goal visitTest(Goal.Test goal) {
    return new Goal.Test(map.apply(goal.left()), map.apply(goal.right()), goal.constrains());
  }

  @Override
  public Goal visitConstruct(Goal.Construct goal) {
    return new Goal.Construct(
        map.apply(goal.variable()),
        goal.functor(),
        all(goal.arguments()),
        goal.existentialTypes(),
        goal.holes(),
        goal.span());
  }

  @Override
  public Goal visitConstant(Goal.Constant goal) {
    return new Goal.Constant(map.apply(goal.variable()), goal.term());
  }

  @Override
  public Goal visitDeconstruct(Goal.Deconstruct goal) {
    return new Goal.Deconstruct(
        map.apply(goal.variable()),
        goal.functor(),
        all(goal.arguments()),
        goal.flows(),
        goal.existentialTypes(),
        goal.canFail(),
        goal.span());
  }

  @Override
  public Goal visitCurry(Goal.Curry goal) {
    return new Goal.Curry(
        map.apply(goal.variable()),
        goal.callee(),
        goal.typeArguments(),
        all(goal.arguments()),
        goal.isGround(),
        goal.span());
  }

  @Override
  public Goal visitLambda(Goal.Lambda goal) {
    return goal.binding(map.apply(goal.variable()));
  }

  @Override
  public Goal visitCall(Goal.Call goal) {
    return new Goal.Call(goal.callee(), goal.typeArguments(), all(goal.arguments()), goal.span());
  }

  @Override
  public Goal visitCallClosure(Goal.CallClosure goal) {
    return new Goal.CallClosure(
        map.apply(goal.closure()),
        all(goal.arguments()),
        goal.flows(),
        goal.determinism(),
        goal.span());
  }

  @Override
  public Goal visitNative(Goal.Native goal) {
    return new Goal.Native(goal.body(), all(goal.arguments()), goal.determinism());
  }

  @Override
  public Goal visitCoerce(Goal.Coerce goal) {
    return new Goal.Coerce(map.apply(goal.to()), map.apply(goal.from()));
  }

  @Override
  public Goal visitConjunction(Goal.Conjunction goal) {
    return goal;
  }

  @Override
  public Goal visitParallel(Goal.Parallel goal) {
    return goal;
  }

  @Override
  public Goal visitDisjunction(Goal.Disjunction goal) {
    return goal;
  }

  @Override
  public Goal visitSwitch(Goal.Switch goal) {
    return new Goal.Switch(
        map.apply(goal.variable()), goal.cases(), goal.complete(), goal.determinism());
  }

  @Override
  public Goal visitNot(Goal.Not goal) {
    return goal;
  }

  @Override
  public Goal visitIfThenElse(Goal.IfThenElse goal) {
    return goal;
  }

  @Override
  public Goal visitCommit(Goal.Commit goal) {
    return goal;
  }

  @Override
  public Goal visitTry(Goal.Try goal) {
    return goal;
  }

  private List<Variable> all(List<Variable> variables) {
    return variables.stream().map(map).toList();
  }
}
