package dev.cinnabar.analysis.modes;

import dev.cinnabar.analysis.insts.ArgumentMode;
import dev.cinnabar.analysis.insts.InstOrder;
import dev.cinnabar.analysis.insts.InstTree;
import dev.cinnabar.analysis.insts.ModeScheme;
import dev.cinnabar.analysis.insts.TypeShapes;
import dev.cinnabar.analysis.moded.FreshVariables;
import dev.cinnabar.analysis.moded.Head;
import dev.cinnabar.analysis.moded.ModedGoal;
import dev.cinnabar.analysis.moded.Scopes;
import dev.cinnabar.analysis.typed.TypedGoal;
import dev.cinnabar.analysis.typed.TypedPredicate;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.mode.ScopeKind;
import dev.cinnabar.frontend.mode.Uniqueness;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.CallableKind;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Interprets one clause over insts. A goal that cannot run throws {@link Blocked}. */
final class ClauseChecker implements TypedGoal.NodeVisitor<Quantified, ModedGoal> {
  private final ModeTable table;
  private final ModeState state;
  private final FreshVariables fresh;
  private final OpenedTypes openedTypes;
  private final List<Variable> parameters;
  private final TypedGoal clause;
  private final Unifications unifications;
  private final Calls calls;
  private final Closures closures;
  private final Set<Variable> openVariables = new HashSet<>();

  ClauseChecker(
      TypedPredicate predicate,
      TypedGoal clause,
      ModeScheme scheme,
      ModeTable table,
      FreshVariables fresh) {
    this.table = table;
    this.fresh = fresh;
    this.clause = clause;
    state = new ModeState(table.shapes());
    openedTypes = new OpenedTypes(clause, predicate.declaration());
    parameters = predicate.parameters();
    unifications = new Unifications(this);
    calls = new Calls(this);
    closures = new Closures(this, scheme.variables());
  }

  ModeTable table() {
    return table;
  }

  ModeState state() {
    return state;
  }

  Unifications unifications() {
    return unifications;
  }

  /** The variables that a goal has used while it could constrain them. */
  Set<Variable> openVariables() {
    return openVariables;
  }

  Variable fresh(Type type) {
    return fresh.next(type);
  }

  Quantified quantifiedClause() {
    return Quantification.of(clause, parameters, openedTypes);
  }

  /** Checks a goal that stands in for one of the user's, with which it shares {@code outer}. */
  ModedGoal checkExpansion(TypedGoal goal, Collection<Variable> outer) {
    return check(Quantification.of(goal, outer, openedTypes));
  }

  /** Whether a goal only connects the arguments of a head or a call, and so has no place. */
  boolean onlyConnectsArguments(TypedGoal goal) {
    Predicate<Variable> connects = each -> !each.isNamed() || parameters.contains(each);
    if (goal instanceof TypedGoal.Unify unify) {
      return connects.test(unify.left()) || connects.test(unify.right());
    }
    return goal instanceof TypedGoal.UnifyFunctor unify && connects.test(unify.variable());
  }

  /** Whether a goal, which is still counted among the later uses, would build a partial term. */
  boolean wouldLeaveHoles(Quantified goal) {
    if (!(goal.goal() instanceof TypedGoal.UnifyFunctor unify)
        || !state.inst(unify.variable()).isFree()) {
      return false;
    }
    int mark = state.mark();
    state.release(goal.nonlocals());
    boolean partial = unifications.wouldLeaveHoles(unify);
    state.undo(mark);
    return partial;
  }

  ModedGoal check(Quantified node) {
    return node.goal().accept(this, node);
  }

  @Override
  public ModedGoal visitUnify(TypedGoal.Unify goal, Quantified node) {
    beforeAtomic(node);
    return afterAtomic(goal, unifications.variables(goal.left(), goal.right(), goal.span()));
  }

  @Override
  public ModedGoal visitUnifyFunctor(TypedGoal.UnifyFunctor goal, Quantified node) {
    beforeAtomic(node);
    return afterAtomic(goal, unifications.functor(goal));
  }

  @Override
  public ModedGoal visitUnifyGround(TypedGoal.UnifyGround goal, Quantified node) {
    beforeAtomic(node);
    return afterAtomic(goal, unifications.ground(goal));
  }

  @Override
  public ModedGoal visitCurry(TypedGoal.Curry goal, Quantified node) {
    beforeAtomic(node);
    return afterAtomic(goal, closures.curry(goal));
  }

  @Override
  public ModedGoal visitLambda(TypedGoal.Lambda goal, Quantified node) {
    noteOpenVariables(node);
    return closures.lambda(goal, node);
  }

  @Override
  public ModedGoal visitCall(TypedGoal.Call goal, Quantified node) {
    beforeAtomic(node);
    return afterAtomic(goal, calls.call(goal));
  }

  @Override
  public ModedGoal visitCallClosure(TypedGoal.CallClosure goal, Quantified node) {
    beforeAtomic(node);
    return afterAtomic(goal, calls.callClosure(goal));
  }

  @Override
  public ModedGoal visitCoerce(TypedGoal.Coerce goal, Quantified node) {
    beforeAtomic(node);
    return afterAtomic(goal, unifications.coerce(goal));
  }

  @Override
  public ModedGoal visitConjunction(TypedGoal.Conjunction goal, Quantified node) {
    return new ModedGoal.Conjunction(Scheduler.schedule(node.parts(), this), goal.span());
  }

  @Override
  public ModedGoal visitScope(TypedGoal.Scope goal, Quantified node) {
    return new ModedGoal.Scope(goal.kind(), goal.variables(), inside(goal, node), goal.span());
  }

  private void noteOpenVariables(Quantified node) {
    node.nonlocals().stream().filter(state::isOpen).forEach(openVariables::add);
  }

  /** An atomic goal waits for the existential types that it mentions. */
  private void beforeAtomic(Quantified node) {
    noteOpenVariables(node);
    for (Variable type : openedTypes.neededBy(node.goal())) {
      if (state.inst(type).isFree()) {
        throw Blocked.lacking(type, () -> ModeError.TYPE_NOT_OPEN.at(node.goal().span()));
      }
    }
  }

  private ModedGoal afterAtomic(TypedGoal goal, ModedGoal moded) {
    openedTypes.openedBy(goal).forEach(type -> state.set(type, InstTree.GROUND));
    return moded;
  }

  /** The variables that are bound before a goal, for switch detection. */
  Map<Variable, InstTree> inputs(Collection<Variable> nonlocals) {
    Map<Variable, InstTree> inputs = new LinkedHashMap<>();
    for (Variable variable : nonlocals) {
      if (!state.inst(variable).isFree() && !OpenedTypes.standsForType(variable)) {
        inputs.put(variable, state.inst(variable));
      }
    }
    return inputs;
  }

  /**
   * Each thread has its own trail, so no two conjuncts can have a value whose updates are trailed.
   */
  @Override
  public ModedGoal visitParallelConjunction(TypedGoal.ParallelConjunction goal, Quantified node) {
    Span span = goal.span();
    List<Variable> variables =
        node.parts().stream()
            .flatMap(part -> part.nonlocals().stream())
            .filter(each -> !OpenedTypes.standsForType(each))
            .toList();
    Set<Variable> trailed =
        new LinkedHashSet<>(variables.stream().filter(this::isTrailed).toList());
    List<ModedGoal> conjuncts = Scheduler.schedule(node.parts(), this);
    trailed.addAll(variables.stream().filter(this::isTrailed).toList());
    for (Variable variable : trailed) {
      if (Collections.frequency(variables, variable) > 1) {
        throw new Blocked(
            List.of(),
            List.of(),
            () -> ModeError.SHARES_TRAILED.at(span, ModeErrors.name(variable)));
      }
    }
    return new ModedGoal.Parallel(conjuncts, !trailed.isEmpty(), span);
  }

  private boolean isTrailed(Variable variable) {
    InstTree inst = state.inst(variable);
    return state.isOpen(variable)
        || inst.hasPart(Uniqueness.MOSTLY_UNIQUE)
        || inst.hasPart(Uniqueness.MOSTLY_CLOBBERED);
  }

  @Override
  public ModedGoal visitDisjunction(TypedGoal.Disjunction goal, Quantified node) {
    Branches branches = new Branches(node, state, table.shapes());
    List<ModedGoal> disjuncts = new ArrayList<>();
    for (Quantified part : node.parts()) {
      disjuncts.add(branches.add(part.goal().span(), () -> check(part)));
    }
    Map<Variable, InstTree> inputs = inputs(node.nonlocals());
    branches.join();
    return new ModedGoal.Disjunction(disjuncts, inputs, goal.span());
  }

  @Override
  public ModedGoal visitNot(TypedGoal.Not goal, Quantified node) {
    Set<Variable> survivors =
        node.nonlocals().stream().filter(state::isLive).collect(Collectors.toSet());
    int mark = state.mark();
    state.suspend(survivors);
    ModedGoal inner = withoutEffect(node, "a negation");
    state.undo(mark);
    return new ModedGoal.Not(inner, survivors, goal.span());
  }

  @Override
  public ModedGoal visitIfThenElse(TypedGoal.IfThenElse goal, Quantified node) {
    Span span = goal.span();
    Branches branches = new Branches(node, state, table.shapes());
    ModeState.Lock lock = new ModeState.Lock("the condition of an if-then-else", span);
    List<ModedGoal> taken =
        guarded(
            branches, node, () -> state.locking(node.nonlocals(), lock, () -> check(node.part(0))));
    ModedGoal otherwise = branches.add(node.part(2).goal().span(), () -> check(node.part(2)));
    branches.join();
    return new ModedGoal.IfThenElse(taken.get(0), taken.get(1), otherwise, span);
  }

  /** Checks the first two parts of an if-then-else or a try goal, which are one branch. */
  private List<ModedGoal> guarded(Branches branches, Quantified node, Supplier<ModedGoal> guard) {
    Quantified then = node.part(1);
    Span span = then.goal().span();
    return branches.add(
        span,
        () ->
            List.of(
                state.holding(then.nonlocals(), guard),
                state.isReachable() ? check(then) : ModedGoal.fail(span)));
  }

  @Override
  public ModedGoal visitTry(TypedGoal.Try goal, Quantified node) {
    // What the attempt is given is still there for the handler, so it is no longer unique.
    for (Variable variable : inputs(node.part(0).nonlocals()).keySet()) {
      if (state.isOpen(variable)) {
        throw Blocked.on(
            variable, () -> ModeError.TRY_USES_ANY.at(goal.span(), ModeErrors.name(variable)));
      } else if (!TypeShapes.isIoState(variable.type())) {
        state.share(variable);
      }
    }
    Branches branches = new Branches(node, state, table.shapes());
    List<ModedGoal> taken = guarded(branches, node, () -> check(node.part(0)));
    boolean hasElse = goal.otherwise() != null;
    ModedGoal otherwise =
        hasElse
            ? branches.add(node.part(2).goal().span(), () -> check(node.part(2)))
            : ModedGoal.fail(goal.span());
    ModedGoal handler =
        branches.add(
            goal.handler().span(),
            () -> {
              state.set(goal.thrown(), InstTree.GROUND);
              return check(node.part(hasElse ? 3 : 2));
            });
    branches.join();
    return new ModedGoal.Try(
        taken.get(0), taken.get(1), otherwise, hasElse, goal.thrown(), handler, goal.span());
  }

  private ModedGoal inside(TypedGoal.Scope scope, Quantified node) {
    if (scope.kind() instanceof ScopeKind.Trace) {
      return state.holding(node.nonlocals(), () -> withoutEffect(node, "a trace goal"));
    } else if (scope.kind() instanceof ScopeKind.PromisePurity) {
      return state.promisingPurity(() -> check(node.part(0)));
    } else if (Scopes.listsOutputs(scope.kind())) {
      List<Variable> outputs =
          scope.variables().stream().filter(each -> state.inst(each).isFree()).toList();
      return state.holding(outputs, () -> check(node.part(0)));
    }
    return check(node.part(0));
  }

  /** Checks the goal inside a construct that leaves all variables as they were. */
  private ModedGoal withoutEffect(Quantified node, String construct) {
    int mark = state.mark();
    ModeState.Lock lock = new ModeState.Lock(construct, node.goal().span());
    ModedGoal inner = state.locking(node.nonlocals(), lock, () -> check(node.part(0)));
    state.undo(mark);
    return inner;
  }

  /** Gives parameters their initial insts, and keeps alive those that the caller can still use. */
  void enter(List<Variable> variables, List<ArgumentMode> modes) {
    for (int index = 0; index < variables.size(); index++) {
      state.set(variables.get(index), modes.get(index).before());
      if (!modes.get(index).clobbers()) {
        state.keep(variables.get(index));
      }
    }
  }

  /** Checks that parameters have their final insts, at the end of {@code body}. */
  void leave(
      CallableKind kind,
      List<Variable> variables,
      List<ArgumentMode> modes,
      Quantified body,
      Span whole) {
    for (int index = 0; state.isReachable() && index < variables.size(); index++) {
      Variable parameter = variables.get(index);
      InstTree actual = state.inst(parameter);
      InstTree expected = modes.get(index).after();
      if (!InstOrder.matches(actual, expected, parameter.type(), table.shapes())) {
        String role =
            index == kind.arity(variables.size()) ? "the result" : "argument " + (index + 1);
        // A parameter has the name that this clause gives it only where the clause mentions it.
        Variable named =
            body.nonlocals().stream().filter(parameter::equals).findAny().orElse(parameter);
        throw Blocked.on(
            parameter, () -> ModeErrors.wrongFinalInst(named, role, actual, expected, whole));
      }
    }
  }

  static Head head(
      List<Variable> parameters, ModeScheme scheme, @Nullable Determinism determinism, Span span) {
    List<Variable> unique =
        IntStream.range(0, parameters.size())
            .filter(index -> scheme.modes().get(index).after().hasPart(Uniqueness.UNIQUE))
            .mapToObj(parameters::get)
            .toList();
    return new Head(parameters, scheme.flows(), unique, determinism, span);
  }
}
