package dev.cinnabar.it.oracle.random;

import static dev.cinnabar.it.oracle.syntax.Determinism.DET;
import static dev.cinnabar.it.oracle.syntax.Determinism.NONDET;

import dev.cinnabar.it.oracle.meaning.Operators;
import dev.cinnabar.it.oracle.syntax.Determinism;
import dev.cinnabar.it.oracle.syntax.Feature;
import dev.cinnabar.it.oracle.syntax.Goal;
import dev.cinnabar.it.oracle.syntax.Operator;
import dev.cinnabar.it.oracle.syntax.Term;
import dev.cinnabar.it.oracle.syntax.Term.Variable;
import dev.cinnabar.it.oracle.syntax.Type;
import dev.cinnabar.it.oracle.syntax.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Makes the goals that come before others, and choose for themselves what they bind. */
final class RandomSteps {
  record Step(Goal goal, List<Variable> bound) {
    static Step of(Goal goal) {
      return new Step(goal, List.of());
    }

    Step then(Step next) {
      return new Step(Goal.both(goal, next.goal), Scope.join(next.bound, bound));
    }
  }

  private final Draft draft;

  RandomSteps(Draft draft) {
    this.draft = draft;
  }

  Step sequence(Scope scope, Determinism most, int depth) {
    Step first = one(scope, most, depth);
    return draft.choices.oneIn(3) ? first.then(one(scope.with(first.bound), most, 0)) : first;
  }

  Step condition(Scope scope, Determinism most, int depth) {
    Step first = draft.choices.oneIn(3) ? one(scope, most, depth - 1) : Step.of(Goal.TRUE);
    return first.then(Step.of(test(scope.with(first.bound), depth)));
  }

  private Step one(Scope scope, Determinism most, int depth) {
    return draft.choices.within("step", () -> choose(scope, most, depth));
  }

  private Step choose(Scope scope, Determinism most, int depth) {
    List<RandomCalls.Callee> callees = draft.calls.predicates(scope, most);
    Type type = draft.types.ofVariable(scope);
    boolean isDeep = depth >= 0;
    return new Menu<>(
            3, () -> binding(type, made -> draft.goals.assignments(scope, made, isDeep ? 2 : 0)))
        .or(8, !callees.isEmpty(), () -> draft.calls.step(draft.choices.among(callees), scope))
        .or(2, most != DET, () -> Step.of(test(scope, depth)))
        .or(4, most == NONDET, () -> generator(scope))
        .or(3, isDeep, () -> binding(type, made -> draft.goals.of(scope, made, most, depth)))
        .or(2, isDeep, () -> solutions(scope.sealed(), depth))
        .or(
            4,
            isDeep && draft.has(Feature.COMMITTED_CHOICE),
            () -> committed(type, scope.sealed(), most, depth))
        .or(3, scope.mayThrow(), () -> Step.of(risk(scope)))
        .or(8, !scope.states().isEmpty(), () -> onState(scope, most))
        .or(8, !scope.unknowns().isEmpty(), () -> Step.of(effect(scope, most)))
        .choose(draft.choices);
  }

  private Step binding(Type type, Function<List<Variable>, Goal> goal) {
    List<Variable> made = List.of(draft.fresh(type));
    return new Step(goal.apply(made), made);
  }

  /** A goal that is semidet and binds nothing. */
  Goal test(Scope scope, int depth) {
    return draft.choices.within(
        "test",
        () ->
            new Menu<>(6, () -> comparison(scope))
                .or(1, depth > 0, () -> new Goal.Not(search(scope.negated(), depth - 1)))
                .or(1, depth > 0, () -> exists(scope.withoutEffects(), depth - 1))
                .choose(draft.choices));
  }

  private Goal search(Scope scope, int depth) {
    Step first = one(scope, NONDET, depth);
    return Goal.both(first.goal, test(scope.with(first.bound), 0));
  }

  private Goal exists(Scope scope, int depth) {
    Step first =
        binding(draft.types.data(scope), made -> draft.goals.of(scope, made, NONDET, depth + 1));
    return new Goal.Exists(
        first.bound.get(0),
        Goal.both(first.goal, test(scope.with(first.bound), 0)),
        !scope.recursion().isTabled());
  }

  private Goal comparison(Scope scope) {
    Type type = draft.types.data(scope, draft.vocabulary::isComparable);
    Operator test = draft.choices.among(Operators.tests(type));
    Term left = draft.terms.of(type, scope, draft.choices.oneIn(3) ? 1 : 0);
    Term right =
        draft.choices.oneIn(2)
            ? draft.terms.of(type, scope, 0)
            : draft.terms.written(type, scope.sealed().throwing(false), 0);
    List<Term> operands = new ArrayList<>(List.of(left, right));
    List<Goal> goals = new ArrayList<>();
    // To match a value with a written-out hour would be a committed choice, unless it is one too.
    if (draft.vocabulary.holds(type, Set.of("hour")) && !(isHour(left) && isHour(right))) {
      for (int at = 0; at < operands.size(); at++) {
        Variable named = draft.fresh(type);
        goals.add(new Goal.Assign(named, operands.set(at, named)));
      }
    }
    goals.add(new Goal.Test(new Term.Apply(test, operands)));
    return Goal.all(goals);
  }

  private static boolean isHour(Term term) {
    return term instanceof Term.Apply made && made.operator().spellings().contains("hour($1)");
  }

  private Step generator(Scope scope) {
    Type type = draft.types.data(scope);
    Operator generator = draft.choices.among(Operators.generators(type, draft.types.data(scope)));
    Term.Apply applied = draft.terms.apply(generator, scope, 0);
    return binding(type, made -> new Goal.Generate(applied, made.get(0)));
  }

  private Step solutions(Scope scope, int depth) {
    Variable element = draft.fresh(draft.types.data(scope, draft.vocabulary::isComparable));
    Goal search = draft.goals.of(scope, List.of(element), NONDET, depth + 1);
    return binding(
        Type.listOf(element.type()), made -> new Goal.Solutions(element, search, made.get(0)));
  }

  private Step committed(Type type, Scope scope, Determinism most, int depth) {
    List<RandomCalls.Callee> callees = draft.calls.committed(scope);
    Step choice =
        callees.isEmpty()
            ? binding(type, made -> draft.goals.of(scope, made, NONDET, depth + 1))
            : draft.calls.step(draft.choices.among(callees), scope);
    Goal goal =
        most == DET
            ? new Goal.Disjunction(
                List.of(choice.goal, draft.goals.assignments(scope, choice.bound, 0)))
            : choice.goal;
    return new Step(new Goal.CommittedChoice(choice.bound, goal), choice.bound);
  }

  /** A det goal that throws a number, or not. */
  Goal risk(Scope scope) {
    return new Goal.IfThenElse(
        test(scope.sealed(), 0), new Goal.Throw(draft.terms.of(Type.INT, scope, 0)), Goal.TRUE);
  }

  /** A goal that changes a state or constrains logic variables, if there are any. */
  Goal effect(Scope scope, Determinism most) {
    if (!scope.unknowns().isEmpty() && most != DET) {
      return new RandomPuzzles(draft).constraint(scope);
    }
    return scope.states().isEmpty()
        ? Goal.TRUE
        : update(draft.choices.among(scope.states()), scope);
  }

  private Goal update(Variable state, Scope scope) {
    Step read = read(state);
    Optional<Integer> field = field(state);
    Term value = draft.terms.result(typeOf(state, field), scope.with(read.bound), 1);
    return Goal.both(read.goal, new Goal.Put(state, field, value));
  }

  private Step onState(Scope scope, Determinism most) {
    Variable state = draft.choices.among(scope.states());
    return new Menu<>(1, () -> read(state))
        .or(1, () -> Step.of(update(state, scope)))
        .or(
            2,
            most != DET && state.type().is("list"),
            () -> binding(state.type().argument(0), made -> new Goal.Take(state, made.get(0))))
        .choose(draft.choices);
  }

  private Step read(Variable state) {
    Optional<Integer> field = field(state);
    return binding(typeOf(state, field), made -> new Goal.Get(state, field, made.get(0)));
  }

  private Optional<Integer> field(Variable state) {
    return state.type().equals(Vocabulary.RECORD) && !draft.choices.oneIn(4)
        ? Optional.of(draft.choices.below(fields().size()))
        : Optional.empty();
  }

  private Type typeOf(Variable state, Optional<Integer> field) {
    return field.map(at -> fields().get(at)).orElse(state.type());
  }

  private List<Type> fields() {
    return draft.vocabulary.constructors(Vocabulary.RECORD).get(0).fields();
  }
}
