package dev.cinnabar.analysis.assembly;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.analysis.determinism.Determined;
import dev.cinnabar.analysis.determinism.DeterminedModule;
import dev.cinnabar.analysis.determinism.DeterminedProcedure;
import dev.cinnabar.analysis.moded.CallMode;
import dev.cinnabar.analysis.moded.Head;
import dev.cinnabar.analysis.moded.ModedGoal;
import dev.cinnabar.analysis.moded.ModedProcedure;
import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Determinism.Solutions;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.mode.ScopeKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Builds the procedures of a module that has passed every check. Scopes go, and wherever a goal has
 * fewer solutions than its parts, a commit says so.
 *
 * <pre>{@code
 * has_big(Xs, Answer) :-
 *     require_det
 *         ( if some [X] ( member(X, Xs), X > 9 )    % semidet, of nondet parts
 *         then Answer = yes
 *         else Answer = no ).
 * }</pre>
 *
 * <p>becomes
 *
 * <pre>{@code
 * has_big(Xs, Answer) :-
 *     ( if commit ( member(X, Xs), X > 9 )
 *     then Answer = yes
 *     else Answer = no ).
 * }</pre>
 *
 * <p>What a scope promises or requires has been checked by now, and its effect on solutions is in
 * the determinisms. So the later passes need no context to know where backtracking stops.
 */
public final class ProcedureAssembly implements Determined.Visitor<Goal> {

  private final Signatures signatures;

  private ProcedureAssembly(Signatures signatures) {
    this.signatures = signatures;
  }

  public static CheckedModule run(DeterminedModule module) {
    ProcedureAssembly assembly = new ProcedureAssembly(new Signatures(module));
    List<Procedure> procedures =
        module.procedures().stream()
            .map(
                each ->
                    CompilerFault.about(
                        each.moded().declaration().id(), () -> assembly.procedure(each)))
            .toList();
    return new CheckedModule(assembly.signatures.declarations(), module.storage(), procedures);
  }

  private Procedure procedure(DeterminedProcedure procedure) {
    ModedProcedure moded = procedure.moded();
    Head head = moded.head();
    return new Procedure(
        signatures.of(moded.declaration(), moded.mode(), head.flows()),
        head.parameters(),
        moded.existentialTypes(),
        build(procedure.body()),
        moded.variableCount(),
        head.span());
  }

  /**
   * The result backtracks only if the checked determinism does. A committed choice stays one up to
   * the goal that has a single solution, where a commit accepts it.
   */
  private Goal build(Determined node) {
    Goal goal = node.accept(this);
    Determinism checked = node.determinism();
    boolean prunes = goal.determinism().backtracks() && !checked.backtracks();
    boolean accepts =
        goal.determinism().solutions() == Solutions.FIRST_OF_MANY
            && checked.solutions() == Solutions.ONE;
    return prunes || accepts ? new Goal.Commit(goal, checked) : goal;
  }

  @Override
  public Goal visitStep(ModedGoal.Step goal, Determined node) {
    return goal.goal();
  }

  @Override
  public Goal visitMatch(ModedGoal.Match goal, Determined node) {
    return doesNothing(goal.goal()) ? Goals.TRUE : goal.goal();
  }

  @Override
  public Goal visitCall(ModedGoal.Call goal, Determined node) {
    return new Goal.Call(
        signature(goal.callee(), goal.mode()), goal.typeArguments(), goal.arguments(), goal.span());
  }

  @Override
  public Goal visitCallClosure(ModedGoal.CallClosure goal, Determined node) {
    return new Goal.CallClosure(
        goal.closure(),
        goal.arguments(),
        goal.mode().flows(),
        requireNonNull(goal.mode().determinism()),
        goal.span());
  }

  @Override
  public Goal visitCurry(ModedGoal.Curry goal, Determined node) {
    return new Goal.Curry(
        goal.variable(),
        signature(goal.callee(), goal.mode()),
        goal.typeArguments(),
        goal.reads(),
        goal.isGround(),
        goal.span());
  }

  @Override
  public Goal visitLambda(ModedGoal.Lambda goal, Determined node) {
    Head head = goal.head();
    return new Goal.Lambda(
        goal.variable(),
        head.parameters(),
        head.flows(),
        requireNonNull(head.determinism()),
        goal.isGround(),
        build(node.part(0)),
        goal.span());
  }

  @Override
  public Goal visitConjunction(ModedGoal.Conjunction goal, Determined node) {
    return Goals.conjunction(buildAll(node.parts()));
  }

  @Override
  public Goal visitParallel(ModedGoal.Parallel goal, Determined node) {
    List<Goal> parts = buildAll(node.parts());
    Goal inTurn = Goals.conjunction(parts);
    return goal.useTrailedState() || bindsFurther(goal) || !inTurn.determinism().canSucceed()
        ? inTurn
        : new Goal.Parallel(parts, inTurn.determinism(), goal.span());
  }

  @Override
  public Goal visitDisjunction(ModedGoal.Disjunction goal, Determined node) {
    return disjunction(node);
  }

  @Override
  public Goal visitSwitch(ModedGoal.Switch goal, Determined node) {
    return switchOn(goal, buildAll(node.parts()));
  }

  @Override
  public Goal visitNot(ModedGoal.Not goal, Determined node) {
    return not(build(node.part(0)));
  }

  @Override
  public Goal visitIfThenElse(ModedGoal.IfThenElse goal, Determined node) {
    List<Goal> parts = buildAll(node.parts());
    return Goals.ifThenElse(parts.get(0), parts.get(1), parts.get(2));
  }

  @Override
  public Goal visitScope(ModedGoal.Scope goal, Determined node) {
    return goal.kind().equals(new ScopeKind.Trace(false))
        ? Goals.TRUE
        : Goals.conjunction(buildAll(node.parts()));
  }

  @Override
  public Goal visitTry(ModedGoal.Try goal, Determined node) {
    List<Goal> parts = buildAll(node.parts());
    Determinism determinism = guarding(parts).either(parts.get(3).determinism());
    return new Goal.Try(
        parts.get(0), parts.get(1), parts.get(2), goal.thrown(), parts.get(3), determinism);
  }

  /** Filling in part of a value changes it in place, which no other thread may see. */
  private static boolean bindsFurther(ModedGoal goal) {
    return !Collections.disjoint(goal.reads(), goal.binds())
        || goal.children().stream().anyMatch(ProcedureAssembly::bindsFurther);
  }

  private Signature signature(PredicateDeclaration callee, CallMode mode) {
    return signatures.of(callee, mode.index(), mode.flows());
  }

  private List<Goal> buildAll(List<Determined> nodes) {
    List<Goal> goals = new ArrayList<>();
    for (Determined node : nodes) {
      goals.add(build(node));
    }
    return goals;
  }

  private static boolean doesNothing(Goal.Deconstruct goal) {
    return !goal.canFail()
        && goal.existentialTypes().isEmpty()
        && goal.flows().stream().allMatch(flow -> flow == Flow.UNUSED);
  }

  private Goal disjunction(Determined node) {
    boolean backtracks = node.determinism().backtracks();
    List<Goal> goals = new ArrayList<>();
    boolean canFail = true;
    Solutions solutions = Solutions.NONE;
    for (Determined part : node.parts()) {
      Goal goal = build(part);
      boolean isFail = goal instanceof Goal.Disjunction inner && inner.goals().isEmpty();
      if (!isFail && (backtracks || canFail)) {
        goals.add(goal);
        canFail &= goal.determinism().canFail();
        solutions = solutions.max(goal.determinism().solutions());
      }
    }
    if (goals.size() == 1) {
      return goals.get(0);
    } else if (backtracks || solutions != Solutions.NONE) {
      solutions = solutions.max(node.determinism().solutions());
    }
    return new Goal.Disjunction(goals, Determinism.of(canFail, solutions));
  }

  private static Goal switchOn(ModedGoal.Switch choice, List<Goal> arms) {
    List<Goal.Case> cases = new ArrayList<>();
    Determinism determinism = choice.complete() ? Determinism.ERRONEOUS : Determinism.FAILURE;
    for (Goal arm : arms) {
      cases.add(new Goal.Case(choice.functors().get(cases.size()), arm));
      determinism = determinism.either(arm.determinism());
    }
    return new Goal.Switch(choice.variable(), cases, choice.complete(), determinism);
  }

  private static Goal not(Goal goal) {
    return new Goal.Not(goal, goal.determinism().negated());
  }

  private static Determinism guarding(List<Goal> parts) {
    return parts
        .get(0)
        .determinism()
        .guarding(parts.get(1).determinism(), parts.get(2).determinism());
  }
}
