package dev.cinnabar.lowering.tabling;

import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.lowering.effects.Effect;
import dev.cinnabar.lowering.effects.Effects;
import dev.cinnabar.lowering.support.GoalWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Adds the checks that find a loop through negation. A solution is final as soon as it is found,
 * but having none is final only if the goal left no consumer waiting on an incomplete table.
 */
final class Stratification {
  private final Effects effects;
  private final Predicate<Goal> suspends;
  private final GoalWriter writer;

  private Stratification(Procedure procedure, Effects effects, Program program) {
    this.effects = effects;
    this.suspends = effects.test(Effect.SUSPENDS);
    this.writer = new GoalWriter(procedure, program, ModuleName.PRIVATE_TABLING);
  }

  static Procedure run(Procedure procedure, Effects effects, Program program) {
    Stratification pass = new Stratification(procedure, effects, program);
    return pass.writer.finish(procedure, procedure.parameters(), pass.rewrite(procedure.body()));
  }

  private Goal rewrite(Goal goal) {
    Goal inner = Goals.mapChildren(goal, this::rewrite);
    if (goal instanceof Goal.Not not && suspends.test(not.goal())) {
      return checking(check -> Goals.conjunction(inner, check));
    } else if ((goal instanceof Goal.IfThenElse || goal instanceof Goal.Try)
        && suspends.test(Goals.children(goal).get(0))) {
      return checking(check -> beforeElse(inner, check));
    } else if (hidesNegation(goal)) {
      return checking(check -> eitherWay(goal, check));
    }
    return inner;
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
  private boolean hidesNegation(Goal goal) {
    return goal instanceof Goal.Call call
        && !goal.determinism().backtracks()
        && !effects.checkingNegation().contains(call.callee().id().predicate().module())
        && call.arguments().stream().anyMatch(each -> each.type() instanceof Type.HigherOrder)
        && suspends.test(goal);
  }

  private Goal checking(UnaryOperator<Goal> placeCheck) {
    Variable mark = writer.fresh("Suspensions", Type.INT);
    return Goals.conjunction(
        writer.call("suspensions", mark), placeCheck.apply(writer.call("require_complete", mark)));
  }
}
