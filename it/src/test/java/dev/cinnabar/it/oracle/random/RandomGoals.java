package dev.cinnabar.it.oracle.random;

import static dev.cinnabar.it.oracle.syntax.Determinism.DET;
import static dev.cinnabar.it.oracle.syntax.Determinism.NONDET;
import static dev.cinnabar.it.oracle.syntax.Determinism.SEMIDET;

import dev.cinnabar.it.oracle.meaning.Operators;
import dev.cinnabar.it.oracle.random.RandomSteps.Step;
import dev.cinnabar.it.oracle.syntax.Determinism;
import dev.cinnabar.it.oracle.syntax.Feature;
import dev.cinnabar.it.oracle.syntax.Goal;
import dev.cinnabar.it.oracle.syntax.Term;
import dev.cinnabar.it.oracle.syntax.Term.Variable;
import dev.cinnabar.it.oracle.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Makes goals that bind given outputs, and have at most a given determinism. */
final class RandomGoals {
  private final Draft draft;

  RandomGoals(Draft draft) {
    this.draft = draft;
  }

  Goal of(Scope scope, List<Variable> outputs, Determinism most, int depth) {
    return draft.choices.within(
        "goal",
        () -> depth <= 0 ? last(scope, outputs, most) : compound(scope, outputs, most, depth - 1));
  }

  /** The body of a definition. Most take their first input apart, and so can recurse. */
  Goal body(Variable first, Scope scope, List<Variable> outputs, Determinism most) {
    int depth = 1 + draft.choices.below(2);
    boolean isRecursive = !scope.recursion().measure().isEmpty();
    boolean canSwitch = draft.switches.canSwitchOn(first.type(), most);
    return new Menu<>(3, () -> of(scope, outputs, most, depth + 1))
        .or(
            6,
            canSwitch && !first.type().equals(Type.INT),
            () -> draft.switches.on(first, scope, most, inner -> arm(inner, outputs, most, depth)))
        .or(
            5,
            isRecursive && first.type().equals(Type.INT),
            () -> countdown(first, scope, outputs, most, depth))
        .or(
            scope.recursion().isTabled() ? 12 : 2,
            most == NONDET,
            () -> disjunction(scope, outputs, depth))
        .or(
            1,
            most == NONDET && canSwitch && !first.type().equals(Type.BOX),
            () -> draft.switches.facts(first, scope, outputs))
        .choose(draft.choices);
  }

  /** An arm that cannot recurse is kept short. */
  private Goal arm(Scope scope, List<Variable> outputs, Determinism most, int depth) {
    return of(scope, outputs, most, scope.recursion().smaller().isEmpty() ? depth - 1 : depth);
  }

  private Goal compound(Scope scope, List<Variable> outputs, Determinism most, int depth) {
    List<Variable> subjects = draft.switches.subjects(scope, most);
    Function<Scope, Goal> rest = inner -> of(inner, outputs, most, depth);
    boolean isTest = most == SEMIDET && outputs.isEmpty();
    return new Menu<>(1, () -> last(scope, outputs, most))
        .or(
            12,
            () -> {
              Step first = draft.steps.sequence(scope, most, depth);
              return Goal.both(first.goal(), rest.apply(scope.with(first.bound())));
            })
        .or(4, () -> conditional(scope, most, depth, rest))
        .or(
            3,
            !subjects.isEmpty(),
            () ->
                draft.switches.on(
                    draft.choices.among(subjects),
                    scope,
                    most,
                    inner -> of(inner, outputs, most, depth - 1)))
        .or(5, most == NONDET, () -> disjunction(scope, outputs, depth))
        .or(5, isTest, () -> disjunction(scope.withoutEffects(), outputs, depth))
        .or(3, draft.has(Feature.PARALLELISM), () -> parallel(scope, outputs, depth))
        .or(4, draft.has(Feature.EXCEPTIONS), () -> guarded(scope, outputs, most, depth))
        .or(
            6,
            draft.has(Feature.LOGIC_VARIABLES) && most != DET && scope.unknowns().isEmpty(),
            () -> new RandomPuzzles(draft).of(scope, most, depth, rest))
        .choose(draft.choices);
  }

  private Goal last(Scope scope, List<Variable> outputs, Determinism most) {
    List<RandomCalls.Callee> callees = draft.calls.predicates(scope, most);
    boolean canRecurse = callees.stream().anyMatch(RandomCalls.Callee::isRecursive);
    Goal effect = draft.choices.oneIn(2) ? draft.steps.effect(scope, most) : Goal.TRUE;
    Goal result =
        new Menu<>(3, () -> assignments(scope, outputs, 1))
            .or(
                canRecurse ? 8 : 1,
                !callees.isEmpty(),
                () -> draft.calls.last(draft.choices.among(callees), scope, outputs))
            .or(6, outputs.isEmpty() && most != DET, () -> draft.steps.test(scope, 0))
            .choose(draft.choices);
    return Goal.both(effect, result);
  }

  Goal assignments(Scope scope, List<Variable> outputs, int depth) {
    return Goal.all(
        outputs.stream()
            .<Goal>map(each -> new Goal.Assign(each, draft.terms.result(each.type(), scope, depth)))
            .toList());
  }

  private Goal disjunction(Scope scope, List<Variable> outputs, int depth) {
    return new Goal.Disjunction(
        draft.choices.several(
            2, 3, () -> of(scope, outputs, NONDET, depth - draft.choices.below(2))));
  }

  private Goal conditional(Scope scope, Determinism most, int depth, Function<Scope, Goal> rest) {
    Step condition =
        draft.steps.condition(scope.negated(), most == NONDET ? NONDET : SEMIDET, depth);
    return new Goal.IfThenElse(
        condition.goal(), rest.apply(scope.with(condition.bound())), rest.apply(scope));
  }

  private Goal countdown(
      Variable count, Scope scope, List<Variable> outputs, Determinism most, int depth) {
    Scope inner = scope.withSmaller(List.of(Operators.PREDECESSOR.applyTo(count)));
    Goal guard = new Goal.Test(new Term.Apply(Operators.IS_SMALL_AND_POSITIVE, List.of(count)));
    Goal step = of(inner, outputs, most, depth);
    Goal base = of(scope, outputs, most, depth - 1);
    return most == NONDET && draft.choices.oneIn(2)
        ? new Goal.Disjunction(List.of(base, Goal.both(guard, step)))
        : new Goal.IfThenElse(guard, step, base);
  }

  private Goal parallel(Scope scope, List<Variable> outputs, int depth) {
    Scope inner = scope.negated();
    List<Goal> conjuncts = new ArrayList<>();
    for (int count = draft.choices.below(2); count >= 0; count--) {
      List<Variable> made = List.of(draft.fresh(draft.types.ofVariable(inner)));
      conjuncts.add(of(inner, made, DET, depth - 1));
      inner = inner.with(made);
    }
    conjuncts.add(of(inner, outputs, DET, depth));
    return new Goal.Parallel(conjuncts);
  }

  private Goal guarded(Scope scope, List<Variable> outputs, Determinism most, int depth) {
    Scope inner = scope.sealed();
    Determinism after = most == DET ? DET : SEMIDET;
    Step first = draft.steps.sequence(inner.throwing(true), NONDET, depth);
    Goal risk = draft.steps.risk(inner.with(first.bound()));
    // Only numbers are thrown, so a handler of strings lets them all pass.
    Variable caught =
        draft.fresh(scope.mayThrow() && draft.choices.oneIn(4) ? Type.STRING : Type.INT);
    return new Goal.CommittedChoice(
        outputs,
        new Goal.Try(
            Goal.both(first.goal(), risk),
            of(inner.with(first.bound()), outputs, after, depth - 1),
            of(inner, outputs, after, 0),
            caught,
            of(inner.with(List.of(caught)), outputs, after, 0)));
  }
}
