package dev.cinnabar.lowering.inspect;

import dev.cinnabar.analysis.procedure.CheckedModule;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.procedure.Goals;
import dev.cinnabar.analysis.procedure.Procedure;
import dev.cinnabar.analysis.procedure.Variables;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.Program;
import dev.cinnabar.frontend.declaration.Signature;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.symbol.ProcedureId;
import dev.cinnabar.frontend.type.Type;
import dev.cinnabar.routines.form.Shapes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Checks the invariants of {@link Goal} and {@link Procedure}, so that a faulty pass is caught
 * where it ran. A variable of an erased type is free of the rules on binding: it holds nothing, so
 * no table or future passes it on.
 *
 * <p>A visit checks what a goal reads and what is inside it, and gives what the goal itself binds.
 */
public final class ProcedureChecker implements Goal.Visitor<List<Variable>> {
  /** Throws {@link IllegalStateException} for the first procedure that is not well formed. */
  public static void check(CheckedModule module, Program program) {
    Shapes shapes = new Shapes(program);
    Set<ProcedureId> defined = new HashSet<>();
    for (Procedure procedure : module.procedures()) {
      if (!defined.add(procedure.signature().id())) {
        throw new IllegalStateException(procedure.signature().id() + " is defined twice");
      }
      check(procedure, type -> shapes.of(type).isErased());
    }
  }

  static void check(Procedure procedure, Predicate<Type> isErased) {
    Signature signature = procedure.signature();
    new ProcedureChecker(procedure, isErased)
        .body(procedure.parameters(), signature.flows(), signature.determinism(), procedure.body());
  }

  private final Procedure procedure;
  private final Predicate<Type> isErased;
  private final Bindings bindings = new Bindings();

  private ProcedureChecker(Procedure procedure, Predicate<Type> isErased) {
    this.procedure = procedure;
    this.isErased = isErased;
  }

  private void body(List<Variable> parameters, List<Flow> flows, Determinism declared, Goal body) {
    require(parameters.size() == flows.size(), "the parameters do not match their flows");
    require(
        declared.backtracks() || !backtracks(body),
        "a body backtracks, though it is declared " + declared);
    Variables.select(parameters, flows, Flow.IN).forEach(this::bind);
    goal(body);
    if (body.determinism().canSucceed()) {
      Variables.select(parameters, flows, Flow.OUT).forEach(this::read);
    }
  }

  private void goal(Goal goal) {
    goal.accept(this).forEach(this::bind);
  }

  @Override
  public List<Variable> visitAssign(Goal.Assign goal) {
    read(goal.from());
    return List.of(goal.to());
  }

  @Override
  public List<Variable> visitTest(Goal.Test goal) {
    read(goal.left());
    read(goal.right());
    return List.of();
  }

  @Override
  public List<Variable> visitConstruct(Goal.Construct goal) {
    require(
        goal.arguments().size() == goal.functor().arity(),
        "a term has the wrong number of arguments");
    for (int index = 0; index < goal.arguments().size(); index++) {
      if (!goal.holes().contains(index)) {
        read(goal.arguments().get(index));
      }
    }
    return List.of(goal.variable());
  }

  @Override
  public List<Variable> visitConstant(Goal.Constant goal) {
    return List.of(goal.variable());
  }

  @Override
  public List<Variable> visitDeconstruct(Goal.Deconstruct goal) {
    read(goal.variable());
    return pass(goal.arguments(), goal.flows());
  }

  @Override
  public List<Variable> visitCurry(Goal.Curry goal) {
    int count = Math.min(goal.arguments().size(), goal.callee().flows().size());
    require(
        pass(goal.arguments(), goal.callee().flows().subList(0, count)).isEmpty(),
        "a closure holds an output");
    return List.of(goal.variable());
  }

  @Override
  public List<Variable> visitLambda(Goal.Lambda goal) {
    bindings.apart(() -> body(goal.parameters(), goal.flows(), goal.declared(), goal.body()));
    return List.of(goal.variable());
  }

  @Override
  public List<Variable> visitCall(Goal.Call goal) {
    require(
        goal.typeArguments().size() == goal.callee().declaration().typeVariables().size(),
        "a call has the wrong number of types");
    return pass(goal.arguments(), goal.callee().flows());
  }

  @Override
  public List<Variable> visitCallClosure(Goal.CallClosure goal) {
    read(goal.closure());
    return pass(goal.arguments(), goal.flows());
  }

  @Override
  public List<Variable> visitNative(Goal.Native goal) {
    require(goal.equals(procedure.body()), "a native goal is not the whole body");
    return Variables.select(procedure.parameters(), procedure.signature().flows(), Flow.OUT);
  }

  @Override
  public List<Variable> visitCoerce(Goal.Coerce goal) {
    read(goal.from());
    return List.of(goal.to());
  }

  @Override
  public List<Variable> visitConjunction(Goal.Conjunction goal) {
    holds(goal);
    boolean isReached = true;
    for (Goal part : goal.goals()) {
      require(isReached, "a conjunction goes on after a goal that cannot succeed");
      goal(part);
      isReached = part.determinism().canSucceed();
    }
    return List.of();
  }

  @Override
  public List<Variable> visitParallel(Goal.Parallel goal) {
    for (Goal part : goal.goals()) {
      require(
          !part.determinism().canFail() && !backtracks(part),
          "a parallel conjunct can fail or backtrack");
      goal(part);
    }
    return List.of();
  }

  @Override
  public List<Variable> visitDisjunction(Goal.Disjunction goal) {
    return branches(goal, goal.goals().stream().map(List::of).toList());
  }

  @Override
  public List<Variable> visitSwitch(Goal.Switch goal) {
    read(goal.variable());
    return branches(goal, Goals.children(goal).stream().map(List::of).toList());
  }

  @Override
  public List<Variable> visitNot(Goal.Not goal) {
    require(!backtracks(goal.goal()), "a negated goal backtracks");
    bindings.apart(() -> goal(goal.goal()));
    return List.of();
  }

  @Override
  public List<Variable> visitIfThenElse(Goal.IfThenElse goal) {
    return branches(
        goal, List.of(List.of(goal.condition(), goal.then()), List.of(goal.otherwise())));
  }

  @Override
  public List<Variable> visitCommit(Goal.Commit goal) {
    require(!backtracks(goal), "a commit backtracks");
    goal(goal.goal());
    return List.of();
  }

  @Override
  public List<Variable> visitTry(Goal.Try goal) {
    require(!backtracks(goal.attempt()), "the attempt of a try backtracks");
    holds(goal);
    List<Map<Variable, Bindings.Paths>> ends = new ArrayList<>();
    path(List.of(), List.of(goal.attempt(), goal.then()), ends);
    if (goal.attempt().determinism().canFail()) {
      path(List.of(), List.of(goal.otherwise()), ends);
    }
    path(List.of(goal.thrown()), List.of(goal.handler()), ends);
    bindings.join(ends);
    return List.of();
  }

  /** Reads the inputs among some arguments, and gives the outputs. */
  private List<Variable> pass(List<Variable> arguments, List<Flow> flows) {
    require(arguments.size() == flows.size(), "a goal has the wrong number of arguments");
    Variables.select(arguments, flows, Flow.IN).forEach(this::read);
    return Variables.select(arguments, flows, Flow.OUT);
  }

  private List<Variable> branches(Goal goal, List<List<Goal>> paths) {
    holds(goal);
    List<Map<Variable, Bindings.Paths>> ends = new ArrayList<>();
    paths.forEach(path -> path(List.of(), path, ends));
    bindings.join(ends);
    return List.of();
  }

  /**
   * Checks goals that run in order, and adds what they bind to {@code ends} if they can succeed.
   */
  private void path(
      List<Variable> given, List<Goal> goals, List<Map<Variable, Bindings.Paths>> ends) {
    Map<Variable, Bindings.Paths> bound =
        bindings.apart(
            () -> {
              given.forEach(this::bind);
              for (Goal each : goals) {
                goal(each);
                if (!each.determinism().canSucceed()) {
                  break;
                }
              }
            });
    if (goals.stream().allMatch(each -> each.determinism().canSucceed())) {
      ends.add(bound);
    }
  }

  private void holds(Goal goal) {
    require(
        backtracks(goal) || Goals.children(goal).stream().noneMatch(ProcedureChecker::backtracks),
        "a goal that does not backtrack holds one that does, with no commit");
  }

  private static boolean backtracks(Goal goal) {
    return goal.determinism().backtracks();
  }

  private void read(Variable variable) {
    if (bindings.of(variable) != Bindings.Paths.ALL && !isErased.test(variable.type())) {
      throw fault(variable + " is read before it is bound");
    }
  }

  private void bind(Variable variable) {
    if (variable.id() >= procedure.variableCount()) {
      throw fault(variable + " is not counted among the variables");
    } else if (bindings.of(variable) != Bindings.Paths.NONE && !isErased.test(variable.type())) {
      throw fault(variable + " is bound twice");
    }
    bindings.bind(variable);
  }

  private void require(boolean holds, String fault) {
    if (!holds) {
      throw fault(fault);
    }
  }

  private IllegalStateException fault(String fault) {
    return new IllegalStateException(fault + " in\n" + ProcedurePrinter.print(procedure));
  }
}
