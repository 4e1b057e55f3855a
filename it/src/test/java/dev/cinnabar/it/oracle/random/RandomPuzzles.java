package dev.cinnabar.it.oracle.random;

import dev.cinnabar.it.oracle.meaning.Operators;
import dev.cinnabar.it.oracle.syntax.Determinism;
import dev.cinnabar.it.oracle.syntax.Goal;
import dev.cinnabar.it.oracle.syntax.Term;
import dev.cinnabar.it.oracle.syntax.Term.Variable;
import dev.cinnabar.it.oracle.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Makes goals that constrain new logic variables and then bind them all, so that none flounders.
 */
final class RandomPuzzles {
  private final Draft draft;

  RandomPuzzles(Draft draft) {
    this.draft = draft;
  }

  Goal of(Scope scope, Determinism most, int depth, Function<Scope, Goal> rest) {
    List<Variable> unknowns = draft.choices.several(2, 3, () -> draft.fresh(Goal.UNKNOWN));
    Scope inner = scope.withUnknowns(unknowns);
    List<Goal> goals = new ArrayList<>();
    unknowns.forEach(each -> goals.add(new Goal.NewUnknown(each)));
    goals.add(constraint(inner));
    RandomSteps.Step middle = draft.steps.sequence(inner, most, depth);
    goals.add(middle.goal());
    goals.add(draft.goals.of(inner.with(middle.bound()), List.of(), most, depth));
    List<Variable> values = new ArrayList<>();
    for (Variable unknown : unknowns) {
      values.add(0, draft.fresh(Type.INT));
      goals.add(new Goal.Settle(unknown, number(scope), values.get(0)));
    }
    goals.add(rest.apply(scope.with(middle.bound()).with(values)));
    return Goal.all(goals);
  }

  Goal constraint(Scope scope) {
    Goal.Relation relation = draft.choices.among(List.of(Goal.Relation.values()));
    int length = relation == Goal.Relation.FOLLOWS ? 1 : 1 + draft.choices.below(3);
    return new Goal.Constrain(relation, operands(length, scope), operands(length, scope));
  }

  private List<Term> operands(int length, Scope scope) {
    return Stream.generate(
            () -> draft.choices.oneIn(3) ? number(scope) : draft.choices.among(scope.unknowns()))
        .limit(length)
        .toList();
  }

  private Term number(Scope scope) {
    return Operators.modulo(3).applyTo(draft.terms.of(Type.INT, scope, 0));
  }
}
