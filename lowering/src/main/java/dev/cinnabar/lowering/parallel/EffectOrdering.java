package dev.cinnabar.lowering.parallel;

import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.procedure.Variables;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.symbol.ModuleName;
import dev.cinnabar.frontend.symbol.Purity;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.lowering.support.GoalWriter;
import dev.cinnabar.routines.form.Shapes;
import dev.cinnabar.routines.library.LibraryModules;
import dev.cinnabar.routines.library.LibraryPredicate;
import dev.cinnabar.routines.library.LibraryType;
import java.util.List;
import java.util.Set;

/**
 * Keeps effects in sequence. A goal that is impure or takes a state, such as that of the world,
 * first waits until all that comes before it has succeeded. So nothing is written that the
 * sequential program would not have reached.
 */
final class EffectOrdering implements Goal.ControlVisitor<Goal> {

  private static final Set<ModuleName> SUPPORT =
      Set.of(LibraryModules.PRIVATE_PARALLEL, ModuleName.PRIVATE_TABLING, ModuleName.PRIVATE_TRAIL);

  private final GoalWriter writer;
  private final ProcedureCopies copies;
  private final Shapes shapes;

  EffectOrdering(GoalWriter writer, ProcedureCopies copies, Program program) {
    this.writer = writer;
    this.copies = copies;
    this.shapes = new Shapes(program);
  }

  Goal order(Goal goal) {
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
    return goal;
  }

  /** Making a closure does not run its body. */
  @Override
  public Goal visitLambda(Goal.Lambda goal) {
    return goal;
  }

  @Override
  public Goal visitCall(Goal.Call goal) {
    if (!hasEffect(goal) || copies.isOrdered(goal.callee())) {
      return goal;
    }
    return copies
        .of(goal.callee(), ProcedureCopies.Role.ORDERED, 0)
        .<Goal>map(
            ordered -> new Goal.Call(ordered, goal.typeArguments(), goal.arguments(), goal.span()))
        .orElseGet(() -> afterEarlierTasks(goal));
  }

  @Override
  public Goal visitCallClosure(Goal.CallClosure goal) {
    boolean isImpure =
        goal.closure().type() instanceof Type.HigherOrder type && type.purity() != Purity.PURE;
    return takesState(goal.arguments(), goal.flows()) || isImpure ? afterEarlierTasks(goal) : goal;
  }

  @Override
  public Goal visitConjunction(Goal.Conjunction goal) {
    return Goals.mapChildren(goal, this::order);
  }

  @Override
  public Goal visitParallel(Goal.Parallel goal) {
    return Goals.mapChildren(goal, this::order);
  }

  @Override
  public Goal visitDisjunction(Goal.Disjunction goal) {
    return Goals.mapChildren(goal, this::order);
  }

  @Override
  public Goal visitSwitch(Goal.Switch goal) {
    return Goals.mapChildren(goal, this::order);
  }

  @Override
  public Goal visitNot(Goal.Not goal) {
    return Goals.mapChildren(goal, this::order);
  }

  @Override
  public Goal visitIfThenElse(Goal.IfThenElse goal) {
    return Goals.mapChildren(goal, this::order);
  }

  @Override
  public Goal visitCommit(Goal.Commit goal) {
    return Goals.mapChildren(goal, this::order);
  }

  @Override
  public Goal visitTry(Goal.Try goal) {
    return Goals.mapChildren(goal, this::order);
  }

  private boolean hasEffect(Goal.Call call) {
    return !SUPPORT.contains(call.callee().id().predicate().module())
        && (call.callee().declaration().purity() != Purity.PURE
            || takesState(call.arguments(), call.callee().flows()));
  }

  private Goal afterEarlierTasks(Goal goal) {
    return Goals.conjunction(writer.call(LibraryPredicate.PARALLEL_AWAIT_TURN), goal);
  }

  private boolean takesState(List<Variable> arguments, List<Flow> flows) {
    return Variables.select(arguments, flows, Flow.IN).stream()
        .map(Variable::type)
        .anyMatch(type -> !LibraryType.UNIT.matches(type) && shapes.of(type).isErased());
  }
}
