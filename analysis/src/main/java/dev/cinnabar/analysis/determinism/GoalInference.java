package dev.cinnabar.analysis.determinism;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.analysis.insts.TypeShapes;
import dev.cinnabar.analysis.moded.CallMode;
import dev.cinnabar.analysis.moded.ModedGoal;
import dev.cinnabar.analysis.moded.ModedProcedure;
import dev.cinnabar.analysis.moded.Scopes;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.ModeDeclaration;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Determinism.Solutions;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.mode.ScopeKind;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.ProcedureId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Works out the determinism of each goal of one procedure from those of its parts. */
final class GoalInference implements ModedGoal.NodeVisitor<Dataflow, Determined> {
  private final TypeShapes shapes;
  private final Function<ProcedureId, Determinism> inferred;
  private final ScopeRules scopes;
  private final List<Diagnostic> errors = new ArrayList<>();
  private boolean wantsCommittedCaller;

  /** That of the goal being visited. */
  private WantedSolutions context = WantedSolutions.ALL;

  /** {@code inferred} gives what is known so far of the procedures that declare no determinism. */
  GoalInference(
      ModedProcedure procedure, TypeShapes shapes, Function<ProcedureId, Determinism> inferred) {
    this.shapes = shapes;
    this.inferred = inferred;
    this.scopes = new ScopeRules(procedure.declaration(), shapes, errors::add);
  }

  List<Diagnostic> errors() {
    return errors;
  }

  /** Whether some of the errors would go if the procedure were a committed-choice one. */
  boolean wantsCommittedCaller() {
    return wantsCommittedCaller;
  }

  /** Checks the body of a procedure or a lambda against the determinism that it declares. */
  Determined body(
      Dataflow body,
      Determinism declared,
      String subject,
      Span place,
      Predicate<Determinism> isAllowed) {
    int before = errors.size();
    Determined result = infer(body, WantedSolutions.ofBody(declared));
    if (errors.size() == before && !ScopeRules.isWithin(result.determinism(), declared)) {
      errors.add(
          new MismatchExplanation(shapes).ofDeclared(subject, declared, result, place, isAllowed));
    }
    return result;
  }

  Determined infer(Dataflow node, WantedSolutions given) {
    // No one can tell apart the solutions of a pure goal that binds nothing.
    boolean pruned = node.outputs().isEmpty() && !node.impure() && !node.constrains();
    WantedSolutions enclosing = context;
    context = pruned ? WantedSolutions.FIRST : given;
    Determined result = node.goal().accept(this, node);
    context = enclosing;
    if (!pruned && !given.firstOnly()) {
      return result;
    }
    return result.with(
        atMost(pruned ? Solutions.ONE : Solutions.FIRST_OF_MANY, result.determinism()));
  }

  private static Determinism atMost(Solutions limit, Determinism determinism) {
    return determinism.solutions().compareTo(limit) > 0
        ? Determinism.of(determinism.canFail(), limit)
        : determinism;
  }

  @Override
  public Determined visitStep(ModedGoal.Step goal, Dataflow node) {
    return result(node, goal.goal().determinism(), List.of());
  }

  @Override
  public Determined visitMatch(ModedGoal.Match goal, Dataflow node) {
    Goal.Deconstruct match = goal.goal();
    Determinism determinism =
        goal.switched() ? match.determinism() : examine(match.variable(), match.canFail(), goal);
    return result(node, determinism, List.of());
  }

  @Override
  public Determined visitCallClosure(ModedGoal.CallClosure goal, Dataflow node) {
    Determinism determinism = requireNonNull(goal.mode().determinism());
    Supplier<String> what =
        () -> DeterminismError.CALL.text(MismatchExplanation.name(goal.closure()), determinism);
    return result(node, choose(determinism, goal, what), List.of());
  }

  @Override
  public Determined visitCurry(ModedGoal.Curry goal, Dataflow node) {
    return result(node, Determinism.DET, List.of());
  }

  @Override
  public Determined visitLambda(ModedGoal.Lambda goal, Dataflow node) {
    Determinism declared = requireNonNull(goal.head().determinism());
    boolean takesIo =
        goal.head().unique().stream().map(Variable::type).anyMatch(TypeShapes::isIoState);
    Predicate<Determinism> isAllowed =
        other -> !takesIo || ScopeRules.isWithin(other, Determinism.CC_MULTI);
    Determined body = body(node.part(0), declared, "this lambda", goal.span(), isAllowed);
    return result(node, Determinism.DET, List.of(body));
  }

  @Override
  public Determined visitConjunction(ModedGoal.Conjunction goal, Dataflow node) {
    return conjunction(node, inOrder(node.parts()));
  }

  @Override
  public Determined visitNot(ModedGoal.Not goal, Dataflow node) {
    Determined inner = infer(node.part(0), WantedSolutions.FIRST);
    return result(node, inner.determinism().negated(), List.of(inner));
  }

  @Override
  public Determined visitIfThenElse(ModedGoal.IfThenElse goal, Dataflow node) {
    List<Determined> parts = inOrder(node.parts().subList(0, 2));
    parts.add(infer(node.part(2), context));
    return result(node, ifThenElse(parts), parts);
  }

  private static Determined result(Dataflow node, Determinism determinism, List<Determined> parts) {
    return new Determined(node.goal(), node.inputs(), determinism, parts);
  }

  /** Checks that a committed choice is never asked for a second solution. */
  private Determinism choose(Determinism determinism, ModedGoal goal, Supplier<String> what) {
    if (determinism.solutions() != Solutions.FIRST_OF_MANY || context.firstOnly()) {
      return determinism;
    }
    wantsCommittedCaller |= !context.retriedBy().isKnown();
    errors.add(
        context.retriedBy().isKnown()
            ? DeterminismError.CHOICE_RETRIED
                .at(goal.span(), what.get())
                .withLabel(context.retriedBy(), DeterminismError.RETRIES.text())
            : DeterminismError.CHOICE_IN_ALL_SOLUTIONS.at(goal.span(), what.get()));
    return atMost(Solutions.ONE, determinism);
  }

  @Override
  public Determined visitCall(ModedGoal.Call call, Dataflow node) {
    ModedGoal.Call suited = call.preferring(suitedMode(call, context));
    Determinism declared = suited.mode().determinism();
    Determinism determinism =
        declared == null
            ? inferred.apply(new ProcedureId(call.callee().id(), suited.mode().index()))
            : declared;
    Supplier<String> what =
        () -> DeterminismError.CALL.text(MismatchExplanation.name(call.callee()), determinism);
    return new Determined(suited, node.inputs(), choose(determinism, call, what), List.of());
  }

  /** Of two modes that differ only in being a committed choice, the context picks one. */
  private static CallMode suitedMode(ModedGoal.Call call, WantedSolutions context) {
    CallMode chosen = call.mode();
    Determinism determinism = chosen.determinism();
    if (determinism == null || determinism.solutions().compareTo(Solutions.ONE) <= 0) {
      return chosen;
    }
    Determinism wanted =
        Determinism.of(
            determinism.canFail(), context.firstOnly() ? Solutions.FIRST_OF_MANY : Solutions.MANY);
    List<ModeDeclaration> declared = call.callee().modes();
    List<Mode> arguments = declared.get(chosen.index()).arguments();
    return call.modes().stream()
        .filter(
            mode ->
                mode.determinism() == wanted
                    && declared.get(mode.index()).arguments().equals(arguments))
        .findFirst()
        .orElse(chosen);
  }

  /** The determinism of looking at a value's functor. */
  private Determinism examine(Variable variable, boolean canFail, ModedGoal goal) {
    if (!shapes.isNoncanonical(variable.type())) {
      return canFail ? Determinism.SEMIDET : Determinism.DET;
    } else if (canFail) {
      errors.add(DeterminismError.NONCANONICAL_CAN_FAIL.at(goal.span(), variable.type()));
      return Determinism.DET;
    }
    return choose(
        Determinism.CC_MULTI, goal, () -> DeterminismError.NONCANONICAL.text(variable.type()));
  }

  /** From last to first, since a goal's context depends on whether those after it can fail. */
  private List<Determined> inOrder(List<Dataflow> goals) {
    List<Determined> parts = new ArrayList<>();
    WantedSolutions ofPart = context;
    for (int index = goals.size() - 1; index >= 0; index--) {
      Determined part = infer(goals.get(index), ofPart);
      parts.add(part);
      ofPart = ofPart.before(part);
    }
    Collections.reverse(parts);
    return parts;
  }

  private static Determined conjunction(Dataflow node, List<Determined> parts) {
    return result(
        node,
        parts.stream().map(Determined::determinism).reduce(Determinism.DET, Determinism::then),
        parts);
  }

  @Override
  public Determined visitParallel(ModedGoal.Parallel goal, Dataflow node) {
    List<Determined> parts = new ArrayList<>();
    for (Determined part : inOrder(node.parts())) {
      boolean allowed = ScopeRules.isWithin(part.determinism(), Determinism.CC_MULTI);
      if (!allowed) {
        errors.add(
            new MismatchExplanation(shapes)
                .ofForwardOnly("a parallel conjunct", part, part.goal().span()));
      }
      parts.add(allowed ? part : part.with(Determinism.DET));
    }
    return conjunction(node, parts);
  }

  @Override
  public Determined visitDisjunction(ModedGoal.Disjunction goal, Dataflow node) {
    List<Determined> parts = inferEach(node);
    boolean canFail = true;
    Solutions solutions = Solutions.NONE;
    for (Determined part : parts) {
      Determinism determinism = part.determinism();
      canFail &= determinism.canFail();
      if (solutions != Solutions.NONE && determinism.canSucceed()) {
        solutions = context.firstOnly() ? Solutions.FIRST_OF_MANY : Solutions.MANY;
      }
      solutions = solutions.max(determinism.solutions());
    }
    return result(node, Determinism.of(canFail, solutions), parts);
  }

  private List<Determined> inferEach(Dataflow node) {
    List<Determined> parts = new ArrayList<>();
    node.parts().forEach(part -> parts.add(infer(part, context)));
    return parts;
  }

  @Override
  public Determined visitSwitch(ModedGoal.Switch choice, Dataflow node) {
    List<Determined> arms = inferEach(node);
    Determinism inside =
        arms.stream()
            .map(Determined::determinism)
            .reduce(Determinism.ERRONEOUS, Determinism::either);
    return result(node, examine(choice.variable(), !choice.complete(), choice).then(inside), arms);
  }

  private static Determinism ifThenElse(List<Determined> parts) {
    return parts
        .get(0)
        .determinism()
        .guarding(parts.get(1).determinism(), parts.get(2).determinism());
  }

  @Override
  public Determined visitTry(ModedGoal.Try goal, Dataflow node) {
    List<Determined> parts = new ArrayList<>(List.of(infer(node.part(0), WantedSolutions.FIRST)));
    node.parts().subList(1, node.parts().size()).forEach(part -> parts.add(infer(part, context)));
    Determined attempt = parts.get(0);
    if (!goal.hasElse() && attempt.determinism().canFail()) {
      errors.add(
          new MismatchExplanation(shapes)
              .ofForwardOnly("the goal of a `try` without `else`", attempt, goal.span()));
      parts.set(0, attempt.with(Determinism.CC_MULTI));
    }
    Determinism choice = choose(Determinism.CC_MULTI, goal, DeterminismError.TRY::text);
    Determinism branches = ifThenElse(parts).either(parts.get(3).determinism());
    if (!context.firstOnly() && !branches.backtracks()) {
      branches = atMost(Solutions.ONE, branches);
    }
    return result(node, choice.then(branches), parts);
  }

  @Override
  public Determined visitScope(ModedGoal.Scope scope, Dataflow node) {
    boolean isTrace = scope.kind() instanceof ScopeKind.Trace;
    boolean commits = Scopes.commits(scope.kind());
    Determined inner =
        scopes.inside(
            scope, () -> infer(node.part(0), commits || isTrace ? WantedSolutions.FIRST : context));
    Determinism determinism = scopes.check(scope, node.part(0), inner, context);
    return result(node, commits ? atMost(Solutions.ONE, determinism) : determinism, List.of(inner));
  }
}
