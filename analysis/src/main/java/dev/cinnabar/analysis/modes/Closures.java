package dev.cinnabar.analysis.modes;

import dev.cinnabar.analysis.insts.ArgumentMode;
import dev.cinnabar.analysis.insts.ClosureInst;
import dev.cinnabar.analysis.insts.InstTree;
import dev.cinnabar.analysis.insts.InstVariable;
import dev.cinnabar.analysis.insts.ModeScheme;
import dev.cinnabar.analysis.moded.Head;
import dev.cinnabar.analysis.moded.ModedGoal;
import dev.cinnabar.analysis.moded.Scopes;
import dev.cinnabar.analysis.typed.TypedGoal;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.declaration.PredicateDeclaration;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.mode.Inst;
import dev.cinnabar.frontend.mode.Mode;
import dev.cinnabar.frontend.mode.Uniqueness;
import dev.cinnabar.frontend.source.Span;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Checks the making of closures: lambdas, and predicates applied to some of their arguments. */
final class Closures {
  private final ClauseChecker checker;
  private final ModeState state;
  private final ModeTable table;
  private final List<InstVariable> instParameters;

  /** {@code instParameters} are those of the enclosing procedure, which a lambda can mention. */
  Closures(ClauseChecker checker, List<InstVariable> instParameters) {
    this.checker = checker;
    this.state = checker.state();
    this.table = checker.table();
    this.instParameters = instParameters;
  }

  ModedGoal lambda(TypedGoal.Lambda goal, Quantified node) {
    Variable variable = goal.variable();
    Quantified body = node.part(0);
    Span span = goal.span();
    List<Variable> captured = body.nonlocals().stream().filter(node.nonlocals()::contains).toList();
    boolean mayBeOpen = goal.any() || Scopes.isImpure(variable);
    captured.forEach(each -> capture(each, mayBeOpen, span));
    ModeScheme scheme = table.resolver().scheme(goal.inst().modes(), instParameters);
    int mark = state.mark();
    checker.enter(goal.parameters(), scheme.modes());
    ModeState.Lock lock = new ModeState.Lock("a lambda", span);
    List<Variable> locked = captured.stream().filter(each -> !state.isOpen(each)).toList();
    ModedGoal moded = state.locking(locked, lock, () -> checker.check(body));
    checker.leave(goal.inst().kind(), goal.parameters(), scheme.modes(), body, span);
    state.undo(mark);
    Determinism determinism = goal.inst().determinism();
    Head head = ClauseChecker.head(goal.parameters(), scheme, determinism, span);
    return checker
        .unifications()
        .produce(
            variable,
            closure(goal.any(), new ClosureInst(goal.inst().kind(), scheme, determinism)),
            span,
            target ->
                new ModedGoal.Lambda(
                    target, head, isGround(variable, goal.any(), scheme), moded, span));
  }

  /** A closure can be called any number of times, so what it holds is bound and shared. */
  private void capture(Variable variable, boolean mayBeOpen, Span span) {
    InstTree inst = state.inst(variable);
    if (inst.hasHoles()) {
      throw Blocked.lacking(variable, () -> ModeErrors.capturesUnbound(variable, span));
    } else if (!mayBeOpen && state.isOpen(variable)) {
      throw Blocked.on(variable, () -> ModeError.CAPTURES_ANY.at(span, ModeErrors.name(variable)));
    }
    state.share(variable);
  }

  private static boolean isGround(Variable closure, boolean any, ModeScheme scheme) {
    return !any
        && !Scopes.isImpure(closure)
        && scheme.modes().stream()
            .noneMatch(mode -> mode.before().hasAnyPart() || mode.after().hasAnyPart());
  }

  private static InstTree closure(boolean any, ClosureInst inst) {
    return InstTree.leaf(any ? InstTree.Kind.ANY : InstTree.Kind.GROUND, Uniqueness.UNIQUE, inst);
  }

  ModedGoal curry(TypedGoal.Curry goal) {
    PredicateDeclaration callee = goal.callee();
    List<Variable> arguments = goal.arguments();
    Span span = goal.span();
    // As in a lambda, an argument that occurs nowhere else is local, and can be an ignored output.
    arguments.stream().filter(each -> !isIgnored(each)).forEach(each -> capture(each, true, span));
    CalleeMode mode = modeOf(goal);
    Determinism determinism = mode.determinism();
    if (determinism == null) {
      throw new Blocked(
          List.of(),
          List.of(),
          () -> ModeError.CLOSURE_OF_UNDECLARED.at(span, ModeErrors.name(callee)));
    } else if (!takesInputs(mode, arguments.size())) {
      return asLambda(goal, mode, determinism);
    }
    List<ArgumentMode> modes = mode.scheme().modes();
    ModeScheme rest =
        new ModeScheme(mode.scheme().variables(), modes.subList(arguments.size(), modes.size()));
    boolean any = !Scopes.isImpure(goal.variable()) && arguments.stream().anyMatch(state::isOpen);
    return checker
        .unifications()
        .produce(
            goal.variable(),
            closure(any, new ClosureInst(callee.id().kind(), rest, determinism)),
            span,
            target ->
                new ModedGoal.Curry(
                    target,
                    callee,
                    mode.forCall(),
                    goal.typeArguments(),
                    arguments,
                    isGround(target, any, rest),
                    span));
  }

  /** The manual's "Creating higher-order terms": the curried arguments must settle the mode. */
  private CalleeMode modeOf(TypedGoal.Curry goal) {
    String callee = ModeErrors.name(goal.callee());
    Span span = goal.span();
    int count = goal.arguments().size();
    if (goal.callee().modes().isEmpty()) {
      table.requireInference();
      throw new Blocked(
          List.of(), List.of(), () -> ModeError.CLOSURE_OF_UNDECLARED.at(span, callee));
    }
    ModeSelection selection =
        new ModeSelection(
            table.modesOf(goal.callee(), span), goal.arguments(), state, table.shapes());
    if (selection.allowed().isEmpty()) {
      throw selection.blocked(callee, span, Collections.nCopies(count, span));
    }
    List<CalleeMode> exact =
        selection.allowed().stream().filter(mode -> takesInputs(mode, count)).toList();
    List<CalleeMode> candidates = exact.isEmpty() ? selection.allowed() : exact;
    CalleeMode first = candidates.get(0);

    for (CalleeMode other : candidates) {
      if (other.determinism() != first.determinism()
          || !other.scheme().flows().equals(first.scheme().flows())) {
        throw new Blocked(
            goal.arguments(), List.of(), () -> ModeError.AMBIGUOUS_CLOSURE.at(span, callee));
      }
    }
    // Modes that differ only in uniqueness are called alike, so the least demanding will do.
    return candidates.stream()
        .filter(
            mode ->
                mode.scheme().modes().stream()
                    .allMatch(each -> each.before().uniqueness() == Uniqueness.SHARED))
        .findFirst()
        .orElse(first);
  }

  private static boolean takesInputs(CalleeMode mode, int count) {
    return mode.scheme().flows().stream().limit(count).allMatch(flow -> flow == Flow.IN);
  }

  /** A curried output is an implied mode, which needs a goal to hold its test. */
  private ModedGoal asLambda(TypedGoal.Curry goal, CalleeMode mode, Determinism determinism) {
    Span span = goal.span();
    List<Variable> parameters =
        goal.variable().type().arguments().stream().map(checker::fresh).toList();
    List<Variable> all = Stream.concat(goal.arguments().stream(), parameters.stream()).toList();
    List<Mode> modes = goal.callee().modes().get(mode.index()).arguments();
    Inst.Closure inst =
        new Inst.Closure(
            goal.callee().id().kind(),
            modes.subList(goal.arguments().size(), modes.size()),
            determinism);
    TypedGoal call =
        new TypedGoal.Call(
            goal.callee(), goal.typeArguments(), all, Collections.nCopies(all.size(), span), span);
    return checker.checkExpansion(
        new TypedGoal.Lambda(goal.variable(), parameters, inst, false, call, span),
        Stream.concat(
                Stream.of(goal.variable()),
                goal.arguments().stream().filter(each -> !isIgnored(each)))
            .toList());
  }

  private boolean isIgnored(Variable argument) {
    return state.inst(argument).isFree() && !state.isLive(argument);
  }
}
