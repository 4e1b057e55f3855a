package dev.cinnabar.analysis.procedure;

import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.mode.Flow;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the variables that a goal binds on every path to its success, as a new ordered set. */
enum BoundVariables implements Goal.Visitor<Set<Variable>> {
  FINDER;

  @Override
  public Set<Variable> visitAssign(Goal.Assign goal) {
    return only(goal.to());
  }

  @Override
  public Set<Variable> visitTest(Goal.Test goal) {
    return new LinkedHashSet<>();
  }

  @Override
  public Set<Variable> visitConstruct(Goal.Construct goal) {
    return only(goal.variable());
  }

  @Override
  public Set<Variable> visitConstant(Goal.Constant goal) {
    return only(goal.variable());
  }

  @Override
  public Set<Variable> visitDeconstruct(Goal.Deconstruct goal) {
    return outputs(goal.arguments(), goal.flows());
  }

  @Override
  public Set<Variable> visitCurry(Goal.Curry goal) {
    return only(goal.variable());
  }

  @Override
  public Set<Variable> visitLambda(Goal.Lambda goal) {
    return only(goal.variable());
  }

  @Override
  public Set<Variable> visitCall(Goal.Call goal) {
    return outputs(goal.arguments(), goal.callee().flows());
  }

  @Override
  public Set<Variable> visitCallClosure(Goal.CallClosure goal) {
    return outputs(goal.arguments(), goal.flows());
  }

  @Override
  public Set<Variable> visitNative(Goal.Native goal) {
    return new LinkedHashSet<>();
  }

  @Override
  public Set<Variable> visitCoerce(Goal.Coerce goal) {
    return only(goal.to());
  }

  @Override
  public Set<Variable> visitConjunction(Goal.Conjunction goal) {
    return byAny(goal.goals());
  }

  @Override
  public Set<Variable> visitParallel(Goal.Parallel goal) {
    return byAny(goal.goals());
  }

  @Override
  public Set<Variable> visitDisjunction(Goal.Disjunction goal) {
    return byAll(goal.goals());
  }

  @Override
  public Set<Variable> visitSwitch(Goal.Switch goal) {
    return byAll(Goals.children(goal));
  }

  @Override
  public Set<Variable> visitNot(Goal.Not goal) {
    return new LinkedHashSet<>();
  }

  @Override
  public Set<Variable> visitIfThenElse(Goal.IfThenElse goal) {
    return byAll(List.of(Goals.conjunction(goal.condition(), goal.then()), goal.otherwise()));
  }

  @Override
  public Set<Variable> visitCommit(Goal.Commit goal) {
    return goal.goal().accept(this);
  }

  @Override
  public Set<Variable> visitTry(Goal.Try goal) {
    return byAll(
        List.of(Goals.conjunction(goal.attempt(), goal.then()), goal.otherwise(), goal.handler()));
  }

  private static Set<Variable> only(Variable variable) {
    return new LinkedHashSet<>(List.of(variable));
  }

  private static Set<Variable> outputs(List<Variable> arguments, List<Flow> flows) {
    return new LinkedHashSet<>(Variables.select(arguments, flows, Flow.OUT));
  }

  private Set<Variable> byAny(List<Goal> conjuncts) {
    Set<Variable> all = new LinkedHashSet<>();
    conjuncts.forEach(part -> all.addAll(part.accept(this)));
    return all;
  }

  private Set<Variable> byAll(List<Goal> branches) {
    return branches.stream()
        .filter(branch -> branch.determinism().canSucceed())
        .map(branch -> branch.accept(this))
        .reduce(
            (common, next) -> {
              common.retainAll(next);
              return common;
            })
        .orElseGet(LinkedHashSet::new);
  }
}
