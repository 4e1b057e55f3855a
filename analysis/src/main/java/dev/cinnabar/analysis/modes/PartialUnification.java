package dev.cinnabar.analysis.modes;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.analysis.insts.FunctorKey;
import dev.cinnabar.analysis.insts.InstMeet;
import dev.cinnabar.analysis.insts.InstTree;
import dev.cinnabar.analysis.insts.TypeShapes;
import dev.cinnabar.analysis.moded.ModedGoal;
import dev.cinnabar.analysis.typed.Functor;
import dev.cinnabar.analysis.typed.TypedGoal;
import dev.cinnabar.analysis.typed.Variable;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.type.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Spells out the unification of a partly bound term with a bound one, functor by functor. */
final class PartialUnification {
  private final Variable partial;
  private final Variable other;
  private final Span span;
  private final ClauseChecker checker;
  private final ModeState state;
  private final TypeShapes shapes;

  private PartialUnification(Variable partial, Variable other, Span span, ClauseChecker checker) {
    this.partial = partial;
    this.other = other;
    this.span = span;
    this.checker = checker;
    this.state = checker.state();
    this.shapes = checker.table().shapes();
  }

  static ModedGoal expand(Variable partial, Variable other, Span span, ClauseChecker checker) {
    return new PartialUnification(partial, other, span, checker).expand();
  }

  private ModedGoal expand() {
    InstTree inst = state.inst(partial);
    if (isRecursive(inst, new HashSet<>())) {
      throw unsupported();
    }
    List<TypedGoal> arms = new ArrayList<>();
    for (FunctorKey key : inst.alternatives().keySet()) {
      Functor functor = shapes.functor(partial.type(), key).orElseThrow(this::unsupported);
      if (functor instanceof Functor.Data data
          && !data.constructor().existential().variables().isEmpty()) {
        throw unsupported();
      }
      arms.add(arm(functor, requireNonNull(inst.argumentsOf(key))));
    }
    InstTree common = InstMeet.of(inst, state.inst(other)).shared();
    ModedGoal goal =
        checker.checkExpansion(new TypedGoal.Disjunction(arms, span), List.of(partial, other));
    // Holes deeper down were filled through other variables, which the insts cannot follow.
    state.bind(partial, common, span);
    state.set(other, common);
    return goal;
  }

  /** Reads the bound fields of the partial term, matches the other, then fills the holes. */
  private TypedGoal arm(Functor functor, List<InstTree> fields) {
    List<Type> types = shapes.fieldTypes(partial.type(), FunctorKey.of(functor));
    List<Variable> common = types.stream().map(checker::fresh).toList();
    List<Variable> bound = new ArrayList<>();
    List<Variable> holes = new ArrayList<>();
    for (int index = 0; index < fields.size(); index++) {
      Variable ignored = checker.fresh(types.get(index));
      boolean isHole = fields.get(index).isFree();
      bound.add(isHole ? ignored : common.get(index));
      holes.add(isHole ? common.get(index) : ignored);
    }
    return new TypedGoal.Conjunction(
        List.of(
            match(partial, functor, bound),
            match(other, functor, common),
            match(partial, functor, holes)),
        span);
  }

  private TypedGoal match(Variable variable, Functor functor, List<Variable> arguments) {
    return new TypedGoal.UnifyFunctor(variable, functor, arguments, List.of(), false, span);
  }

  private static boolean isRecursive(InstTree inst, Set<InstTree> enclosing) {
    if (!inst.hasHoles()) {
      return false;
    } else if (!enclosing.add(inst)) {
      return true;
    }
    boolean recursive =
        inst.alternatives().values().stream()
            .flatMap(List::stream)
            .anyMatch(each -> isRecursive(each, enclosing));
    enclosing.remove(inst);
    return recursive;
  }

  private Blocked unsupported() {
    InstTree inst = state.inst(partial);
    return new Blocked(
        List.of(partial, other),
        List.of(partial),
        () -> ModeError.PARTIAL_UNIFICATION.at(span, ModeErrors.name(partial), inst));
  }
}
