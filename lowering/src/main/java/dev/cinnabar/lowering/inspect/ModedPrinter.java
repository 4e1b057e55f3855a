package dev.cinnabar.lowering.inspect;

import dev.cinnabar.analysis.moded.ModedGoal;
import dev.cinnabar.analysis.moded.ModedModule;
import dev.cinnabar.analysis.moded.ModedProcedure;
import dev.cinnabar.frontend.symbol.ProcedureId;
import java.util.List;
import java.util.stream.Collectors;

/** Shows procedures before their assembly, in the notation of {@link ProcedurePrinter}. */
public final class ModedPrinter implements ModedGoal.Visitor<String> {
  private static final ModedPrinter VISITOR = new ModedPrinter();

  private ModedPrinter() {}

  public static String print(ModedModule module) {
    return module.procedures().stream().map(ModedPrinter::print).collect(Collectors.joining("\n"));
  }

  private static String print(ModedProcedure procedure) {
    return GoalLayout.procedure(
        procedure.id(),
        procedure.head().parameters(),
        procedure.head().flows(),
        procedure.head().determinism(),
        procedure.body().accept(VISITOR));
  }

  @Override
  public String visitStep(ModedGoal.Step goal) {
    return ProcedurePrinter.print(goal.goal());
  }

  @Override
  public String visitMatch(ModedGoal.Match goal) {
    return ProcedurePrinter.print(goal.goal());
  }

  @Override
  public String visitCall(ModedGoal.Call goal) {
    return GoalLayout.call(
        new ProcedureId(goal.callee().id(), goal.mode().index()), goal.arguments());
  }

  @Override
  public String visitCallClosure(ModedGoal.CallClosure goal) {
    return GoalLayout.closureCall(goal.closure(), goal.arguments());
  }

  @Override
  public String visitCurry(ModedGoal.Curry goal) {
    return GoalLayout.curry(
        goal.variable(), new ProcedureId(goal.callee().id(), goal.mode().index()), goal.reads());
  }

  @Override
  public String visitLambda(ModedGoal.Lambda goal) {
    return GoalLayout.lambda(
        goal.variable(),
        goal.head().parameters(),
        goal.head().flows(),
        goal.head().determinism(),
        goal.body().accept(this));
  }

  @Override
  public String visitConjunction(ModedGoal.Conjunction goal) {
    return GoalLayout.conjunction(parts(goal));
  }

  @Override
  public String visitParallel(ModedGoal.Parallel goal) {
    return GoalLayout.parallel(parts(goal));
  }

  @Override
  public String visitDisjunction(ModedGoal.Disjunction goal) {
    return GoalLayout.disjunction("", parts(goal));
  }

  @Override
  public String visitSwitch(ModedGoal.Switch goal) {
    return GoalLayout.switchOn(goal.variable(), goal.complete(), goal.functors(), parts(goal));
  }

  @Override
  public String visitNot(ModedGoal.Not goal) {
    return GoalLayout.scope("not", goal.goal().accept(this));
  }

  @Override
  public String visitIfThenElse(ModedGoal.IfThenElse goal) {
    return GoalLayout.ifThenElse(parts(goal));
  }

  @Override
  public String visitScope(ModedGoal.Scope goal) {
    return GoalLayout.scope(
        goal.kind().toString().replace("[]", "") + " " + goal.variables(),
        goal.goal().accept(this));
  }

  @Override
  public String visitTry(ModedGoal.Try goal) {
    return GoalLayout.tryGoal(goal.thrown(), parts(goal));
  }

  private List<String> parts(ModedGoal goal) {
    return goal.children().stream().map(part -> part.accept(this)).toList();
  }
}
