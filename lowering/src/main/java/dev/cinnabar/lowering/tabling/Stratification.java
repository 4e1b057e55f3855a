package dev.cinnabar.lowering.tabling;

import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.lowering.effects.Effect;
import dev.cinnabar.lowering.effects.Effects;
import dev.cinnabar.lowering.support.GoalWriter;
import dev.cinnabar.routines.library.LibraryPredicate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Adds the checks that find a loop through negation. With {@code reaches} under {@code
 * minimal_model},
 *
 * <pre>{@code
 * not reaches(Node, _)
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * suspensions(Before), not reaches(Node, _), require_complete(Before)
 * }</pre>
 *
 * <p>A solution is final as soon as it is found, but having none is final only if the goal left no
 * consumer waiting on an incomplete table. If it did, the check throws.
 */
final class Stratification implements Goal.ControlVisitor<Goal> {
  private final Effects effects;
  private final Predicate<Goal> suspends;
  private final GoalWriter writer;

  private Stratification(Procedure procedure, Effects effects, Program program) {
    this.effects = effects;
    this.suspends = effects.test(Effect.SUSPENDS);
    this.writer = new GoalWriter(procedure, program);
  }

  static Procedure run(Procedure procedure, Effects effects, Program program) {
    Stratification pass = new Stratification(procedure, effects, program);
    return pass.writer.finish(procedure, procedure.parameters(), pass.rewrite(procedure.body()));
  }

  private Goal rewrite(Goal goal) {
    return goal.accept(this);
  }

  private Goal rewriteParts(Goal goal) {
    return Goals.mapChildren(goal, this::rewrite);
  }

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
    return rewriteParts(goal);
  }

  @Override
  public Goal visitCall(Goal.Call goal) {
    return hidesNegation(goal) ? checking(check -> eitherWay(goal, check)) : goal;
  }

  @Override
  public Goal visitCallClosure(Goal.CallClosure goal) {
    return goal;
  }

  @Override
  public Goal visitConjunction(Goal.Conjunction goal) {
    return rewriteParts(goal);
  }

  @Override
  public Goal visitParallel(Goal.Parallel goal) {
    return rewriteParts(goal);
  }

  @Override
  public Goal visitDisjunction(Goal.Disjunction goal) {
    return rewriteParts(goal);
  }

  @Override
  public Goal visitSwitch(Goal.Switch goal) {
    return rewriteParts(goal);
  }

  @Override
  public Goal visitNot(Goal.Not goal) {
    Goal inner = rewriteParts(goal);
    return suspends.test(goal.goal()) ? checking(check -> Goals.conjunction(inner, check)) : inner;
  }

  @Override
  public Goal visitIfThenElse(Goal.IfThenElse goal) {
    return withElse(goal, goal.condition());
  }

  @Override
  public Goal visitCommit(Goal.Commit goal) {
    return rewriteParts(goal);
  }

  @Override
  public Goal visitTry(Goal.Try goal) {
    return withElse(goal, goal.attempt());
  }

  private Goal withElse(Goal goal, Goal condition) {
    Goal inner = rewriteParts(goal);
    return suspends.test(condition) ? checking(check -> beforeElse(inner, check)) : inner;
  }

  /** A committed choice, since a condition would find the goals that a call delays to flounder. */
  private static Goal eitherWay(Goal call, Goal check) {
    Goal succeeding = Goals.conjunction(call, check);
    return call.determinism().canFail()
        ? new Goal.Disjunction(
            List.of(succeeding, Goals.conjunction(check, Goals.FAIL)),
            call.determinism().canSucceed() ? Determinism.CC_NONDET : Determinism.FAILURE)
        : succeeding;
  }

  private static Goal beforeElse(Goal branch, Goal check) {
    List<Goal> parts = new ArrayList<>(Goals.children(branch));
    parts.set(2, Goals.conjunction(check, parts.get(2)));
    return Goals.withChildren(branch, parts);
  }

  /** Code without these checks, such as {@code solutions}, can use a closure in any way. */
  private boolean hidesNegation(Goal.Call call) {
    return !call.determinism().backtracks()
        && !effects.checkingNegation().contains(call.callee().id().predicate().module())
        && call.arguments().stream().anyMatch(each -> each.type() instanceof Type.HigherOrder)
        && suspends.test(call);
  }

  private Goal checking(UnaryOperator<Goal> placeCheck) {
    Variable mark = writer.fresh("Suspensions", Type.INT);
    return Goals.conjunction(
        writer.call(LibraryPredicate.TABLE_SUSPENSIONS, mark),
        placeCheck.apply(writer.call(LibraryPredicate.TABLE_REQUIRE_COMPLETE, mark)));
  }
}
