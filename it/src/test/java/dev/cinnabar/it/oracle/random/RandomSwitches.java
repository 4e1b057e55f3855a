package dev.cinnabar.it.oracle.random;

import dev.cinnabar.it.oracle.meaning.Operators;
import dev.cinnabar.it.oracle.meaning.Values;
import dev.cinnabar.it.oracle.syntax.Constructor;
import dev.cinnabar.it.oracle.syntax.Determinism;
import dev.cinnabar.it.oracle.syntax.Goal;
import dev.cinnabar.it.oracle.syntax.Goal.Arm;
import dev.cinnabar.it.oracle.syntax.Term;
import dev.cinnabar.it.oracle.syntax.Term.Variable;
import dev.cinnabar.it.oracle.syntax.Type;
import dev.cinnabar.it.oracle.syntax.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Makes switches. One that is det covers its type, and only one that is nondet has overlaps. */
final class RandomSwitches {
  private final Draft draft;

  RandomSwitches(Draft draft) {
    this.draft = draft;
  }

  List<Variable> subjects(Scope scope, Determinism most) {
    return scope.variables(each -> canSwitchOn(each.type(), most));
  }

  boolean canSwitchOn(Type type, Determinism most) {
    return type.equals(Type.BOX)
        || !draft.vocabulary.constructors(type).isEmpty()
        || (most != Determinism.DET && !Literals.of(type).isEmpty());
  }

  Goal on(Variable subject, Scope scope, Determinism most, Function<Scope, Goal> rest) {
    if (subject.type().equals(Type.BOX)) {
      return opened(subject, scope, rest);
    }
    List<Term> patterns = patterns(subject.type(), most);
    List<Arm> arms = new ArrayList<>();
    while (!patterns.isEmpty()) {
      int shared = patterns.size() > 1 && draft.choices.oneIn(5) ? 2 : 1;
      List<Term> taken = List.copyOf(patterns.subList(0, shared));
      patterns.subList(0, shared).clear();
      List<Variable> parts = shared == 1 ? variablesOf(taken.get(0)) : List.of();
      arms.add(new Arm(taken, rest.apply(inside(subject, parts, scope))));
    }
    return new Goal.Switch(subject, arms);
  }

  /** Many clauses with no body, as a compiler may want to index. */
  Goal facts(Variable subject, Scope scope, List<Variable> outputs) {
    Scope constants = Scope.EMPTY.with(scope.variables(each -> each.type().equals(Type.VARIABLE)));
    return new Goal.Switch(
        subject,
        draft.choices.several(
            2,
            18,
            () ->
                new Arm(
                    List.of(pattern(subject.type(), 1)),
                    draft.goals.assignments(constants, outputs, -1))));
  }

  private static Scope inside(Variable subject, List<Variable> parts, Scope scope) {
    Scope.Recursion recursion = scope.recursion();
    return recursion.measure().contains(subject) || recursion.smaller().contains(subject)
        ? scope
            .with(parts)
            .withSmaller(parts.stream().filter(each -> each.type().equals(subject.type())).toList())
        : scope.with(parts);
  }

  private Goal opened(Variable box, Scope scope, Function<Scope, Goal> rest) {
    Variable hidden = draft.fresh(Vocabulary.BOXED.fields().get(0));
    Variable weight = draft.fresh(Type.INT);
    Goal weigh = new Goal.Assign(weight, Operators.weight(hidden.type()).applyTo(hidden));
    return new Goal.Switch(
        box,
        List.of(
            new Arm(
                List.of(new Term.Construct(Type.BOX, Vocabulary.BOXED, List.of(hidden))),
                Goal.both(weigh, rest.apply(scope.with(List.of(weight)))))));
  }

  private List<Term> patterns(Type type, Determinism most) {
    List<Term> patterns = new ArrayList<>();
    for (Constructor each : draft.vocabulary.constructors(type)) {
      patterns.add(new Term.Construct(type, each, draft.fresh(each.fields())));
    }
    if (patterns.isEmpty()) {
      for (Term each : draft.choices.several(2, 5, () -> pattern(type, 0))) {
        if (most == Determinism.NONDET
            || patterns.stream().noneMatch(other -> Values.unify(value(each), value(other)))) {
          patterns.add(each);
        }
      }
    } else if (most == Determinism.NONDET && draft.choices.oneIn(2)) {
      patterns.add(pattern(type, 1));
    } else if (most != Determinism.DET && patterns.size() > 1 && draft.choices.oneIn(4)) {
      patterns.remove(draft.choices.below(patterns.size()));
    }
    Collections.rotate(patterns, draft.choices.below(patterns.size()));
    return patterns;
  }

  private static Object value(Term literal) {
    return ((Term.Literal) literal).value();
  }

  private Term pattern(Type type, int depth) {
    List<Term> literals = Literals.of(type);
    List<Constructor> constructors = draft.vocabulary.constructors(type);
    if (!literals.isEmpty()) {
      return draft.choices.among(literals);
    } else if (constructors.isEmpty()) {
      return draft.fresh(type);
    }
    Constructor chosen = draft.choices.among(constructors);
    List<Term> arguments = new ArrayList<>();
    for (Type field : chosen.fields()) {
      arguments.add(
          depth > 0 && draft.choices.oneIn(2) ? pattern(field, depth - 1) : draft.fresh(field));
    }
    return new Term.Construct(type, chosen, arguments);
  }

  private static List<Variable> variablesOf(Term pattern) {
    if (pattern instanceof Term.Construct shape) {
      return shape.arguments().stream().flatMap(each -> variablesOf(each).stream()).toList();
    }
    return pattern instanceof Variable variable ? List.of(variable) : List.of();
  }
}
