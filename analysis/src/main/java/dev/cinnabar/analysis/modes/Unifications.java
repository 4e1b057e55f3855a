package dev.cinnabar.analysis.modes;

import dev.cinnabar.analysis.insts.Coercion;
import dev.cinnabar.analysis.insts.FunctorKey;
import dev.cinnabar.analysis.insts.InstMeet;
import dev.cinnabar.analysis.insts.InstOrder;
import dev.cinnabar.analysis.insts.InstTree;
import dev.cinnabar.analysis.insts.TypeShapes;
import dev.cinnabar.analysis.moded.ModedGoal;
import dev.cinnabar.analysis.procedure.Goal;
import dev.cinnabar.analysis.typed.Functor;
import dev.cinnabar.analysis.typed.GroundTerm;
import dev.cinnabar.analysis.typed.TypedGoal;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.mode.Flow;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Turns each unification into an assignment, a test, a construction or a deconstruction. Insts do
 * not track aliases, so no unification may leave two live variables sharing a free part.
 */
final class Unifications {
  /** An inst can be cyclic or share its parts, so deeper terms are compared at run time. */
  private static final int KNOWN_VALUE_DEPTH = 12;

  private final ClauseChecker checker;
  private final ModeState state;
  private final TypeShapes shapes;

  Unifications(ClauseChecker checker) {
    this.checker = checker;
    this.state = checker.state();
    this.shapes = checker.table().shapes();
  }

  ModedGoal variables(Variable left, Variable right, Span span) {
    if (state.inst(left).isFree()) {
      return assign(left, right, span);
    } else if (state.inst(right).isFree()) {
      return assign(right, left, span);
    } else if (left.type() instanceof Type.HigherOrder) {
      throw new Blocked(List.of(), List.of(), () -> ModeError.COMPARES_CLOSURES.at(span));
    } else if (state.inst(left).hasHoles()) {
      return PartialUnification.expand(left, right, span, checker);
    } else if (state.inst(right).hasHoles()) {
      return PartialUnification.expand(right, left, span, checker);
    }
    return test(left, right, span);
  }

  private ModedGoal assign(Variable to, Variable from, Span span) {
    InstTree inst = state.inst(from);
    boolean aliases = state.isLive(to) && state.isLive(from);
    if (aliases && inst.hasHoles()) {
      List<Variable> both = List.of(to, from);
      throw new Blocked(both, both, () -> ModeErrors.aliases(to, from, inst, span));
    } else if (inst.isFree()) {
      return ModedGoal.succeed(span);
    } else if (aliases) {
      state.share(from);
    }
    state.bind(to, state.inst(from), span);
    return ModedGoal.Step.assign(to, from, span);
  }

  private ModedGoal test(Variable left, Variable right, Span span) {
    List<Variable> both = List.of(left, right);
    both.forEach(variable -> requireUsable(variable, span));
    List<Variable> constrained = both.stream().filter(each -> state.constrain(each, span)).toList();
    // With a user's equality, what is known of one side says nothing of the other.
    if (!shapes.holdsNoncanonical(left.type())) {
      if (isSameValue(state.inst(left), state.inst(right), 0)) {
        return ModedGoal.succeed(span);
      }
      InstTree common = InstMeet.of(state.inst(left), state.inst(right));
      if (common == InstTree.NOT_REACHED) {
        return fail(span);
      }
      both.forEach(variable -> state.set(variable, common));
    } else if (constrained.size() == 1) {
      state.set(constrained.get(0), InstTree.GROUND);
    }
    return new ModedGoal.Step(
        new Goal.Test(left, right, !constrained.isEmpty()), both, constrained, span);
  }

  /** Whether both insts allow just one value, and the same one. */
  private static boolean isSameValue(InstTree left, InstTree right, int depth) {
    Set<FunctorKey> functors = left.alternatives().keySet();
    if (depth > KNOWN_VALUE_DEPTH
        || functors.size() != 1
        || !functors.equals(right.alternatives().keySet())) {
      return false;
    }
    List<InstTree> these = left.alternatives().values().iterator().next();
    List<InstTree> those = right.alternatives().values().iterator().next();
    return IntStream.range(0, these.size())
        .allMatch(index -> isSameValue(these.get(index), those.get(index), depth + 1));
  }

  private void requireUsable(Variable variable, Span span) {
    if (state.inst(variable).isClobbered()) {
      throw Blocked.on(
          variable, () -> ModeError.USES_CLOBBERED.at(span, ModeErrors.name(variable)));
    }
  }

  private ModedGoal fail(Span span) {
    state.stop();
    return ModedGoal.fail(span);
  }

  ModedGoal functor(TypedGoal.UnifyFunctor goal) {
    Variable variable = goal.variable();
    boolean opens = !goal.packs() && !goal.existentialTypes().isEmpty();
    if (!state.inst(variable).isFree()) {
      return goal.packs() || (!opens && needsOwnEquality(goal))
          ? compareWithBuilt(goal)
          : deconstruct(goal);
    } else if (opens) {
      throw Blocked.lacking(
          variable, () -> ModeError.CONSTRUCTS_WITHOUT_NEW.at(goal.span(), goal.functor().key()));
    }
    return construct(goal);
  }

  private boolean needsOwnEquality(TypedGoal.UnifyFunctor goal) {
    if (!shapes.isNoncanonical(goal.variable().type())) {
      return false;
    }
    List<InstTree> fields = goal.arguments().stream().map(state::inst).toList();
    return isKnownToDiffer(
        goal.variable(), InstTree.constructed(FunctorKey.of(goal.functor()), fields));
  }

  /**
   * Whether a value is known to be spelt otherwise than a whole term. A match would just fail, but
   * a type's own equality may still find the two equal.
   */
  private boolean isKnownToDiffer(Variable variable, InstTree term) {
    InstTree inst = state.inst(variable);
    return !term.hasHoles() && !inst.hasHoles() && InstMeet.of(inst, term) == InstTree.NOT_REACHED;
  }

  /** Compares a bound variable with a term that cannot be matched, such as a {@code 'new f'}. */
  private ModedGoal compareWithBuilt(TypedGoal.UnifyFunctor goal) {
    Variable built = checker.fresh(goal.variable().type());
    Span span = goal.span();
    for (Variable argument : goal.arguments()) {
      if (state.inst(argument).hasHoles()) {
        throw Blocked.lacking(argument, () -> ModeErrors.unboundField(built, argument, span));
      }
    }
    ModedGoal build =
        construct(
            new TypedGoal.UnifyFunctor(
                built,
                goal.functor(),
                goal.arguments(),
                goal.existentialTypes(),
                goal.packs(),
                span));
    return new ModedGoal.Conjunction(List.of(build, variables(built, goal.variable(), span)), span);
  }

  boolean wouldLeaveHoles(TypedGoal.UnifyFunctor goal) {
    List<Variable> partial =
        goal.arguments().stream().filter(each -> state.inst(each).hasHoles()).toList();
    return state.isLive(goal.variable())
        && !partial.isEmpty()
        && partial.stream().noneMatch(state::isLive);
  }

  private ModedGoal construct(TypedGoal.UnifyFunctor goal) {
    Variable variable = goal.variable();
    List<Variable> arguments = goal.arguments();
    if (!state.isLive(variable)
        && arguments.stream().anyMatch(each -> state.inst(each).hasHoles())) {
      return ModedGoal.succeed(goal.span());
    }
    List<Variable> unbound =
        arguments.stream()
            .filter(each -> state.inst(each).hasHoles() && state.isLive(each))
            .toList();
    if (!unbound.isEmpty()) {
      Variable blamed =
          unbound.stream().filter(Variable::isNamed).findFirst().orElse(unbound.get(0));
      throw new Blocked(
          List.of(variable, unbound.get(0)),
          unbound,
          () -> ModeErrors.unboundField(variable, blamed, goal.span()));
    }
    List<InstTree> fields = new ArrayList<>();
    List<Variable> reads = new ArrayList<>();
    Set<Integer> holes = new TreeSet<>();
    for (int index = 0; index < arguments.size(); index++) {
      if (state.inst(arguments.get(index)).isFree()) {
        holes.add(index);
        fields.add(InstTree.FREE);
      } else {
        reads.add(arguments.get(index));
        fields.add(store(goal, index));
      }
    }
    state.bind(variable, InstTree.constructed(FunctorKey.of(goal.functor()), fields), goal.span());
    return new ModedGoal.Step(
        new Goal.Construct(
            variable, goal.functor(), arguments, goal.existentialTypes(), holes, goal.span()),
        reads,
        List.of(variable),
        goal.span());
  }

  /** The inst of a field once its argument has been put there. */
  private InstTree store(TypedGoal.UnifyFunctor goal, int index) {
    Variable argument = goal.arguments().get(index);
    if (state.isLive(argument) && state.isLive(goal.variable())) {
      state.share(argument);
    }
    InstTree inst = state.inst(argument);
    InstTree declared = declaredInst(goal.functor(), index).orElse(null);
    if (declared == null) {
      return inst;
    } else if (!InstOrder.matches(inst, declared, argument.type(), shapes)) {
      throw Blocked.on(
          argument,
          () ->
              ModeError.FIELD_INST.at(
                  goal.span(), index + 1, goal.functor().key(), inst, declared));
    }
    // The type remembers how to call it, so the term can pass for merely ground.
    return InstTree.leaf(InstTree.Kind.GROUND, inst.uniqueness(), null);
  }

  private Optional<InstTree> declaredInst(Functor functor, int index) {
    return functor instanceof Functor.Data data
        ? checker.table().resolver().ofField(data.constructor().fields().get(index))
        : Optional.empty();
  }

  private ModedGoal deconstruct(TypedGoal.UnifyFunctor goal) {
    Variable variable = goal.variable();
    Span span = goal.span();
    requireUsable(variable, span);
    InstTree inst = state.inst(variable);
    FunctorKey key = FunctorKey.of(goal.functor());
    List<InstTree> known = inst.argumentsOf(key);
    if (known == null) {
      return fail(span);
    }
    List<InstTree> fields = new ArrayList<>(known);
    List<Variable> arguments = new ArrayList<>(goal.arguments());
    List<Flow> flows = new ArrayList<>();
    List<ModedGoal> tests = new ArrayList<>();
    for (int index = 0; index < arguments.size() && state.isReachable(); index++) {
      Variable argument = arguments.get(index);
      if (fields.get(index).isFree()) {
        flows.add(fillHole(goal, index, fields));
      } else if (state.inst(argument).isFree()) {
        flows.add(Flow.OUT);
        state.bind(argument, extract(goal, index, fields, state.isLive(argument)), span);
      } else {
        // An implied mode: take the field, then unify it with the argument.
        Variable field = checker.fresh(argument.type());
        flows.add(Flow.OUT);
        arguments.set(index, field);
        state.set(field, fields.get(index));
        tests.add(variables(field, argument, span));
        fields.set(index, state.inst(field));
      }
    }
    while (flows.size() < arguments.size()) {
      flows.add(Flow.UNUSED);
    }
    InstTree narrowed = inst.narrowedTo(key, fields);
    if (IntStream.range(0, known.size())
        .anyMatch(i -> known.get(i).hasHoles() && !fields.get(i).hasHoles())) {
      state.bind(variable, narrowed, span);
    } else {
      state.set(variable, narrowed);
    }
    boolean canFail =
        shapes
            .possibleFunctors(variable.type(), inst)
            .map(functors -> functors.anyMatch(other -> !other.equals(key)))
            .orElse(true);
    Goal.Deconstruct match =
        new Goal.Deconstruct(
            variable,
            goal.functor().asTest(),
            arguments,
            flows,
            goal.existentialTypes(),
            canFail,
            span);
    tests.add(0, new ModedGoal.Match(match, inst, false, span));
    return tests.size() == 1 ? tests.get(0) : new ModedGoal.Conjunction(tests, span);
  }

  private Flow fillHole(TypedGoal.UnifyFunctor goal, int index, List<InstTree> fields) {
    Variable argument = goal.arguments().get(index);
    if (state.inst(argument).hasHoles()
        && state.isLive(argument)
        && state.isLive(goal.variable())) {
      throw new Blocked(
          List.of(goal.variable(), argument),
          List.of(argument),
          () -> ModeErrors.unboundField(goal.variable(), argument, goal.span()));
    } else if (state.inst(argument).isFree()) {
      return Flow.UNUSED;
    }
    fields.set(index, store(goal, index));
    return Flow.IN;
  }

  /** The inst of a variable that is read from a field. */
  private InstTree extract(
      TypedGoal.UnifyFunctor goal, int index, List<InstTree> fields, boolean live) {
    if (live && state.isLive(goal.variable())) {
      fields.set(index, fields.get(index).shared());
    }
    InstTree field = fields.get(index);
    if (field == InstTree.NOT_REACHED) {
      return InstTree.GROUND;
    }
    return field.closure() == null ? declaredInst(goal.functor(), index).orElse(field) : field;
  }

  ModedGoal ground(TypedGoal.UnifyGround goal) {
    Variable variable = goal.variable();
    GroundTerm term = goal.term();
    Span span = goal.span();
    boolean isNoncanonical = shapes.isNoncanonical(variable.type());
    if (state.inst(variable).isFree()
        || (isNoncanonical && isKnownToDiffer(variable, instOf(term)))) {
      return produce(
          variable,
          instOf(term),
          span,
          target ->
              new ModedGoal.Step(
                  new Goal.Constant(target, term), List.of(), List.of(target), span));
    }
    // The outermost functor is matched by itself, so that it can be the case of a switch.
    List<Variable> fields =
        term.arguments().stream().map(each -> checker.fresh(each.type())).toList();
    List<TypedGoal> goals = new ArrayList<>();
    goals.add(new TypedGoal.UnifyFunctor(variable, term.functor(), fields, List.of(), false, span));
    for (int index = 0; index < fields.size(); index++) {
      GroundTerm argument = term.arguments().get(index);
      if (argument.isLarge()) {
        Variable constant = checker.fresh(fields.get(index).type());
        goals.add(new TypedGoal.UnifyGround(constant, argument, span));
        goals.add(new TypedGoal.Unify(fields.get(index), constant, span));
      } else {
        goals.add(new TypedGoal.UnifyGround(fields.get(index), argument, span));
      }
    }
    return checker.checkExpansion(new TypedGoal.Conjunction(goals, span), List.of(variable));
  }

  /** Loops down the last argument, along which lists grow. */
  private static InstTree instOf(GroundTerm whole) {
    Deque<GroundTerm> spine = new ArrayDeque<>();
    GroundTerm term = whole;
    while (!term.arguments().isEmpty()) {
      spine.push(term);
      term = term.arguments().get(term.arguments().size() - 1);
    }
    InstTree inst = InstTree.constructed(FunctorKey.of(term.functor()), List.of());
    for (GroundTerm outer : spine) {
      List<InstTree> fields = new ArrayList<>();
      outer
          .arguments()
          .subList(0, outer.arguments().size() - 1)
          .forEach(each -> fields.add(instOf(each)));
      fields.add(inst);
      inst = InstTree.constructed(FunctorKey.of(outer.functor()), fields);
    }
    return inst;
  }

  ModedGoal coerce(TypedGoal.Coerce goal) {
    Variable from = goal.from();
    Span span = goal.span();
    if (state.inst(from).hasHoles()) {
      throw Blocked.lacking(from, () -> ModeError.COERCES_UNBOUND.at(span, ModeErrors.name(from)));
    }
    requireUsable(from, span);
    if (state.isLive(from)) {
      state.share(from);
    }
    Coercion coercion = new Coercion(shapes);
    InstTree inst = coercion.apply(state.inst(from), from.type(), goal.to().type());
    Coercion.Misfit misfit = coercion.misfit().orElse(null);
    if (misfit != null) {
      throw Blocked.on(
          from, () -> ModeError.COERCE_MISFIT.at(span, misfit.from(), misfit.to(), misfit.inst()));
    }
    return produce(
        goal.to(),
        inst,
        span,
        to -> new ModedGoal.Step(new Goal.Coerce(to, from), List.of(from), List.of(to), span));
  }

  /** Lets a goal bind a variable; if that is bound already, binds a new one and unifies the two. */
  ModedGoal produce(
      Variable variable, InstTree inst, Span span, Function<Variable, ModedGoal> producer) {
    if (state.inst(variable).isFree()) {
      state.bind(variable, inst, span);
      return producer.apply(variable);
    }
    Variable result = checker.fresh(variable.type());
    state.set(result, inst);
    return new ModedGoal.Conjunction(
        List.of(producer.apply(result), variables(result, variable, span)), span);
  }
}
