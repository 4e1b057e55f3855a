package dev.cinnabar.lowering.trailing;

import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.lowering.effects.Effect;
import dev.cinnabar.lowering.effects.Effects;
import dev.cinnabar.lowering.support.GoalWriter;
import dev.cinnabar.routines.library.LibraryPredicate;
import dev.cinnabar.routines.library.LibraryType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Puts a choice point before the first goal that can touch the trail in a condition, a negation, a
 * commit or a disjunct that has another after it, and before one that follows a goal with more
 * solutions. The condition
 *
 * <pre>{@code
 * N > 0, set_level(N), N < 10
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * N > 0,
 * open(Mark),
 * ( if set_level(N), N < 10 then commit(Mark) else backtrack(Mark), fail )
 * }</pre>
 *
 * <p>The goals before the first update have nothing to undo. Likewise a generator that touches
 * nothing needs no choice point, whoever calls it: the goal after it undoes its own updates before
 * it asks for the next solution.
 */
public final class Trailing implements Goal.ControlVisitor<Goal> {
  private final Effects effects;
  private final Predicate<Goal> touches;
  private final GoalWriter writer;

  private Trailing(Procedure procedure, Effects effects, Program program) {
    this.effects = effects;
    this.touches = effects.test(Effect.TRAILS);
    this.writer = new GoalWriter(procedure, program);
  }

  public static CheckedModule run(CheckedModule module, Effects effects, Program program) {
    if (!effects.isAwareOf(Effect.TRAILS)) {
      return module;
    }
    return module.mapProcedures(
        procedure -> {
          Trailing pass = new Trailing(procedure, effects, program);
          return pass.writer.finish(
              procedure, procedure.parameters(), pass.rewrite(procedure.body()));
        });
  }

  private Goal rewrite(Goal goal) {
    return goal.accept(this);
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
    if (!goal.isGround() || !effects.has(goal.callee(), Effect.TRAILS)) {
      return goal;
    }
    Variable bare = writer.fresh("", goal.variable().type());
    return guardClosure(goal.binding(bare), bare, goal.variable(), goal.callee().determinism());
  }

  @Override
  public Goal visitLambda(Goal.Lambda goal) {
    Goal.Lambda rewritten = (Goal.Lambda) Goals.mapChildren(goal, this::rewrite);
    if (!goal.isGround() || !touches.test(goal.body())) {
      return rewritten;
    }
    Variable bare = writer.fresh("", goal.variable().type());
    return guardClosure(rewritten.binding(bare), bare, goal.variable(), goal.declared());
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
    return sequence(goal.goals());
  }

  @Override
  public Goal visitParallel(Goal.Parallel goal) {
    return Goals.mapChildren(goal, this::rewrite);
  }

  @Override
  public Goal visitDisjunction(Goal.Disjunction goal) {
    List<Goal> disjuncts = new ArrayList<>();
    for (Goal each : goal.goals()) {
      boolean isLast = disjuncts.size() == goal.goals().size() - 1;
      disjuncts.add(isLast ? rewrite(each) : alternative(each, goal));
    }
    return Goals.withChildren(goal, disjuncts);
  }

  @Override
  public Goal visitSwitch(Goal.Switch goal) {
    return Goals.mapChildren(goal, this::rewrite);
  }

  @Override
  public Goal visitNot(Goal.Not goal) {
    return Goals.mapChildren(goal, this::decided);
  }

  @Override
  public Goal visitIfThenElse(Goal.IfThenElse goal) {
    Goal then =
        goal.condition().determinism().backtracks() ? retried(goal.then()) : rewrite(goal.then());
    return Goals.withChildren(
        goal, List.of(decided(goal.condition()), then, rewrite(goal.otherwise())));
  }

  @Override
  public Goal visitCommit(Goal.Commit goal) {
    Goal rewritten = Goals.mapChildren(goal, this::rewrite);
    return touches.test(goal)
        ? closed(rewritten, !isProvisional(goal) && hasOtherSolutions(goal.goal()))
        : rewritten;
  }

  @Override
  public Goal visitTry(Goal.Try goal) {
    return touches.test(goal.attempt()) ? guard(goal) : Goals.mapChildren(goal, this::rewrite);
  }

  /**
   * The goals after a committed choice cannot fail, but can wake those that it delayed. So its
   * solution is accepted later, by the goal around it that has only one.
   */
  private static boolean isProvisional(Goal pruning) {
    return pruning.determinism().solutions() == Determinism.Solutions.FIRST_OF_MANY;
  }

  /** An if-then-else backtracks if its condition does, even if only the other branch succeeds. */
  private static boolean hasOtherSolutions(Goal goal) {
    Determinism determinism =
        goal instanceof Goal.IfThenElse branch
            ? branch
                .condition()
                .determinism()
                .guarding(branch.then().determinism(), branch.otherwise().determinism())
            : goal.determinism();
    return determinism.solutions().compareTo(Determinism.Solutions.ONE) > 0;
  }

  private Goal alternative(Goal disjunct, Goal disjunction) {
    if (disjunction.determinism().backtracks()) {
      return retried(disjunct);
    }
    return isProvisional(disjunction)
        ? fromFirstUpdate(disjunct, rest -> closed(sequence(rest), false))
        : decided(disjunct);
  }

  /** What follows a goal with more solutions is undone before that goal is asked for the next. */
  private Goal sequence(List<Goal> goals) {
    List<Goal> rewritten = new ArrayList<>();
    for (Goal goal : goals) {
      rewritten.add(rewrite(goal));
      if (goal.determinism().backtracks()) {
        rewritten.add(retried(Goals.conjunction(goals.subList(rewritten.size(), goals.size()))));
        break;
      }
    }
    return Goals.conjunction(rewritten);
  }

  /** A goal that undoes its updates when execution backtracks out of it. */
  private Goal retried(Goal goal) {
    return fromFirstUpdate(goal, rest -> open(sequence(rest), mark -> Goals.TRUE));
  }

  /** A goal whose success is relied on, and which undoes its updates if it fails. */
  private Goal decided(Goal goal) {
    if (goal.determinism().backtracks()) {
      return fromFirstUpdate(
          goal,
          rest -> open(sequence(rest), mark -> writer.call(LibraryPredicate.TRAIL_SOLVE, mark)));
    }
    return fromFirstUpdate(
        goal,
        rest ->
            rest.size() == 1 && rest.get(0) instanceof Goal.Commit only
                ? closed(Goals.mapChildren(only, this::rewrite), true)
                : closed(sequence(rest), true));
  }

  /** Leaves the leading tests outside the choice point, since they often fail. */
  private Goal fromFirstUpdate(Goal goal, Function<List<Goal>, Goal> protect) {
    List<Goal> goals = Goals.conjuncts(goal);
    List<Goal> rewritten = new ArrayList<>();
    for (Goal each : goals) {
      if (touches.test(each)) {
        rewritten.add(protect.apply(goals.subList(rewritten.size(), goals.size())));
        break;
      }
      rewritten.add(rewrite(each));
    }
    return Goals.conjunction(rewritten);
  }

  /**
   * A choice point that stays open for the goals after this one. If the goal has no solution, the
   * result must not claim one, or it would seem to succeed without binding the outputs.
   */
  private Goal open(Goal goal, Function<Variable, Goal> onSolution) {
    Variable mark = writer.fresh("Mark", LibraryType.TRAIL_MARK.of());
    Determinism determinism =
        goal.determinism().canSucceed()
            ? Determinism.of(goal.determinism().canFail(), Determinism.Solutions.MANY)
            : goal.determinism();
    List<Goal> both = List.of(Goals.conjunction(goal, onSolution.apply(mark)), backtrack(mark));
    return Goals.conjunction(
        writer.call(LibraryPredicate.TRAIL_OPEN, mark), new Goal.Disjunction(both, determinism));
  }

  /** A choice point that is closed when a goal, which does not backtrack, succeeds or fails. */
  private Goal closed(Goal goal, boolean accepts) {
    Variable mark = writer.fresh("Mark", LibraryType.TRAIL_MARK.of());
    return Goals.conjunction(
        writer.call(LibraryPredicate.TRAIL_OPEN, mark),
        Goals.ifThenElse(
            goal,
            writer.call(
                accepts ? LibraryPredicate.TRAIL_COMMIT : LibraryPredicate.TRAIL_RELEASE, mark),
            backtrack(mark)));
  }

  private Goal backtrack(Variable mark) {
    return Goals.conjunction(writer.call(LibraryPredicate.TRAIL_BACKTRACK, mark), Goals.FAIL);
  }

  /** The commit is inside the attempt, so that the handler can catch floundering. */
  private Goal guard(Goal.Try guarded) {
    Variable mark = writer.fresh("Mark", LibraryType.TRAIL_MARK.of());
    List<Goal> parts =
        List.of(
            Goals.conjunction(
                rewrite(guarded.attempt()), writer.call(LibraryPredicate.TRAIL_COMMIT, mark)),
            rewrite(guarded.then()),
            Goals.conjunction(
                writer.call(LibraryPredicate.TRAIL_BACKTRACK, mark), rewrite(guarded.otherwise())),
            Goals.conjunction(
                writer.call(LibraryPredicate.TRAIL_UNWIND, mark), rewrite(guarded.handler())));
    return Goals.conjunction(
        writer.call(LibraryPredicate.TRAIL_OPEN, mark), Goals.withChildren(guarded, parts));
  }

  /** A ground closure can be passed to code without choice points, so it brings its own. */
  private Goal guardClosure(Goal made, Variable bare, Variable guarded, Determinism determinism) {
    LibraryPredicate guard =
        determinism.backtracks()
            ? LibraryPredicate.TRAIL_GUARD_SEARCH
            : LibraryPredicate.TRAIL_GUARD;
    return Goals.conjunction(made, writer.call(guard, List.of(bare.type()), bare, guarded));
  }
}
