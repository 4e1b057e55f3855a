package dev.cinnabar.lowering.inspect;

import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.analysis.typed.GroundTerm;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.mode.Flow;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Shows checked procedures as Mercury, but that each unification says which way its data goes:
 *
 * <pre>{@code
 * X := Y        X := f(A, B)     binds X
 * X == Y                         compares two values
 * X => f(A, _)  X ?= f(A, _)     takes X apart, and with ?= can fail
 * }</pre>
 */
public final class ProcedurePrinter implements Goal.Visitor<String> {
  private static final ProcedurePrinter VISITOR = new ProcedurePrinter();

  private ProcedurePrinter() {}

  public static String print(CheckedModule module) {
    return module.procedures().stream()
        .map(ProcedurePrinter::print)
        .collect(Collectors.joining("\n"));
  }

  static String print(Procedure procedure) {
    Signature signature = procedure.signature();
    return GoalLayout.procedure(
        signature.id(),
        procedure.parameters(),
        signature.flows(),
        signature.determinism(),
        print(procedure.body()));
  }

  static String print(Goal goal) {
    return goal.accept(VISITOR);
  }

  @Override
  public String visitAssign(Goal.Assign goal) {
    return goal.to() + " := " + goal.from();
  }

  @Override
  public String visitTest(Goal.Test goal) {
    return goal.left() + " == " + goal.right();
  }

  @Override
  public String visitConstruct(Goal.Construct goal) {
    List<String> arguments =
        IntStream.range(0, goal.arguments().size())
            .mapToObj(at -> goal.holes().contains(at) ? "_" : goal.arguments().get(at).toString())
            .toList();
    return goal.variable() + " := " + GoalLayout.term(goal.functor(), arguments);
  }

  @Override
  public String visitConstant(Goal.Constant goal) {
    return goal.variable()
        + " := "
        + (goal.term().isLarge() ? "<a large constant>" : constant(goal.term()));
  }

  @Override
  public String visitDeconstruct(Goal.Deconstruct goal) {
    List<String> arguments =
        IntStream.range(0, goal.arguments().size())
            .mapToObj(at -> field(goal.arguments().get(at), goal.flows().get(at)))
            .toList();
    return goal.variable()
        + (goal.canFail() ? " ?= " : " => ")
        + GoalLayout.term(goal.functor(), arguments);
  }

  @Override
  public String visitCurry(Goal.Curry goal) {
    return GoalLayout.curry(goal.variable(), goal.callee().id(), goal.arguments());
  }

  @Override
  public String visitLambda(Goal.Lambda goal) {
    return GoalLayout.lambda(
        goal.variable(), goal.parameters(), goal.flows(), goal.declared(), print(goal.body()));
  }

  @Override
  public String visitCall(Goal.Call goal) {
    return GoalLayout.call(goal.callee().id(), goal.arguments());
  }

  @Override
  public String visitCallClosure(Goal.CallClosure goal) {
    return GoalLayout.closureCall(goal.closure(), goal.arguments());
  }

  @Override
  public String visitNative(Goal.Native goal) {
    return GoalLayout.applied("<native>", goal.arguments());
  }

  @Override
  public String visitCoerce(Goal.Coerce goal) {
    return goal.to() + " := coerce(" + goal.from() + ")";
  }

  @Override
  public String visitConjunction(Goal.Conjunction goal) {
    return GoalLayout.conjunction(parts(goal));
  }

  @Override
  public String visitParallel(Goal.Parallel goal) {
    return GoalLayout.parallel(parts(goal));
  }

  @Override
  public String visitDisjunction(Goal.Disjunction goal) {
    return GoalLayout.disjunction(goal.determinism().toString(), parts(goal));
  }

  @Override
  public String visitSwitch(Goal.Switch goal) {
    return GoalLayout.switchOn(
        goal.variable(),
        goal.complete(),
        goal.cases().stream().map(Goal.Case::functors).toList(),
        parts(goal));
  }

  @Override
  public String visitNot(Goal.Not goal) {
    return GoalLayout.scope("not", print(goal.goal()));
  }

  @Override
  public String visitIfThenElse(Goal.IfThenElse goal) {
    return GoalLayout.ifThenElse(parts(goal));
  }

  @Override
  public String visitCommit(Goal.Commit goal) {
    return GoalLayout.scope("commit", print(goal.goal()));
  }

  @Override
  public String visitTry(Goal.Try goal) {
    return GoalLayout.tryGoal(goal.thrown(), parts(goal));
  }

  private static List<String> parts(Goal goal) {
    return Goals.children(goal).stream().map(ProcedurePrinter::print).toList();
  }

  private static String field(Variable argument, Flow flow) {
    return switch (flow) {
      case IN -> GoalLayout.withFlow(argument, flow);
      case OUT -> argument.toString();
      case UNUSED -> "_";
    };
  }

  private static String constant(GroundTerm term) {
    return GoalLayout.term(
        term.functor(), term.arguments().stream().map(ProcedurePrinter::constant).toList());
  }
}
