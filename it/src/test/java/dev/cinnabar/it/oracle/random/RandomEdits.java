package dev.cinnabar.it.oracle.random;

import static dev.cinnabar.it.oracle.syntax.Determinism.DET;

import dev.cinnabar.it.oracle.meaning.Operators;
import dev.cinnabar.it.oracle.syntax.Constructor;
import dev.cinnabar.it.oracle.syntax.Definition;
import dev.cinnabar.it.oracle.syntax.Determinism;
import dev.cinnabar.it.oracle.syntax.Goal;
import dev.cinnabar.it.oracle.syntax.Signature;
import dev.cinnabar.it.oracle.syntax.Signature.Kind;
import dev.cinnabar.it.oracle.syntax.Term;
import dev.cinnabar.it.oracle.syntax.Term.Variable;
import dev.cinnabar.it.oracle.syntax.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Makes the definitions that build new values from a number, and those that take a value apart and
 * put it together again. An edit takes the value, a number and perhaps a second value, and gives
 * one value or two.
 */
final class RandomEdits {
  private final Draft draft;
  private final Choices choices;
  private final Supplier<String> names;
  private final List<Definition> definitions = new ArrayList<>();
  private final Map<Type, Signature> builders = new HashMap<>();
  private final List<Signature> edits = new ArrayList<>();

  RandomEdits(Draft draft, Supplier<String> names) {
    this.draft = draft;
    this.choices = draft.choices;
    this.names = names;
  }

  List<Definition> definitions() {
    return definitions;
  }

  static Goal isSmall(Term number) {
    return new Goal.Test(new Term.Apply(Operators.IS_SMALL_AND_POSITIVE, List.of(number)));
  }

  /** A test that most numbers pass. */
  Goal test(Term number) {
    Term remainder = Operators.modulo(3 + choices.below(4)).applyTo(number);
    return new Goal.Test(
        new Term.Apply(
            Operators.tests(Type.INT).get(1), List.of(remainder, Term.number(choices.below(3)))));
  }

  Term nil(Type element) {
    Type list = Type.listOf(element);
    return new Term.Construct(list, constructors(list).get(0), List.of());
  }

  Term cons(Variable head, Term tail) {
    Type list = Type.listOf(head.type());
    return new Term.Construct(list, constructors(list).get(1), List.of(head, tail));
  }

  /** A value that the compiler cannot make a constant of. */
  Term fresh(Type type, Term number) {
    if (type.equals(Type.INT)) {
      return Operators.sum(number, Term.number(choices.below(5)));
    } else if (type.equals(Type.of("map", Type.INT, Type.INT))) {
      return Operators.RESTOCKED.applyTo(draft.terms.of(type, Scope.EMPTY, -1), number);
    } else if (constructors(type).isEmpty()) {
      return draft.terms.of(type, Scope.EMPTY, -1);
    }
    Signature builder = builders.containsKey(type) ? builders.get(type) : builder(type);
    return new Term.Call(
        builder, List.of(Operators.sum(Operators.modulo(3).applyTo(number), Term.number(1))));
  }

  private Signature builder(Type type) {
    Signature builder =
        new Signature(
            names.get(), Kind.FUNCTION, DET, List.of(Type.INT), List.of(type), List.of(), false);
    builders.put(type, builder);
    Variable size = draft.fresh(Type.INT);
    Variable result = draft.fresh(type);
    List<Constructor> all = constructors(type);
    List<Constructor> recursive =
        all.stream().filter(each -> each.fields().contains(type)).toList();
    Goal large = built(result, choices.among(recursive.isEmpty() ? all : recursive), size, builder);
    definitions.add(
        new Definition(
            builder,
            List.of(size),
            List.of(result),
            new Goal.IfThenElse(isSmall(size), large, built(result, all.get(0), size, builder))));
    return builder;
  }

  private Goal built(Variable result, Constructor constructor, Variable size, Signature builder) {
    Pool pool = new Pool(choices, List.of());
    List<Goal> goals = new ArrayList<>();
    List<Term> fields = new ArrayList<>();
    for (Type field : constructor.fields()) {
      Term value =
          field.equals(result.type())
              ? new Term.Call(builder, List.of(Operators.PREDECESSOR.applyTo(size)))
              : fresh(field, Operators.sum(size, Term.number(fields.size())));
      goals.add(new Goal.Assign(pool.add(draft.fresh(field)), value));
      fields.add(pool.take(field));
    }
    goals.add(new Goal.Assign(result, new Term.Construct(result.type(), constructor, fields)));
    return Goal.all(goals);
  }

  /** An edit, which is often one that there is already. */
  Signature of(Type type, Determinism most, boolean mayThrow) {
    List<Signature> known =
        edits.stream()
            .filter(
                each ->
                    each.outputs().contains(type)
                        && each.determinism() == most
                        && each.mayThrow() == mayThrow)
            .toList();
    if (!known.isEmpty() && (known.size() > 1 || choices.oneIn(2))) {
      return choices.among(known);
    }
    List<Type> inputs = choices.oneIn(3) ? List.of(type, Type.INT, type) : List.of(type, Type.INT);
    List<Type> outputs = Collections.nCopies(choices.oneIn(5) ? 2 : 1, type);
    Kind kind = most == DET && outputs.size() == 1 && !mayThrow ? Kind.FUNCTION : Kind.PREDICATE;
    Signature edit = new Signature(names.get(), kind, most, inputs, outputs, List.of(), mayThrow);
    List<Variable> parameters = draft.fresh(inputs);
    List<Variable> results = draft.fresh(outputs);
    List<Goal.Arm> arms = new ArrayList<>();
    for (Constructor constructor : constructors(type)) {
      List<Variable> fields = draft.fresh(constructor.fields());
      arms.add(
          new Goal.Arm(
              List.of(new Term.Construct(type, constructor, fields)),
              choices.within("arm", () -> arm(edit, parameters, constructor, fields, results))));
    }
    Goal body =
        arms.isEmpty()
            ? Goal.both(obstacle(edit, parameters.get(1)), whole(parameters, results))
            : new Goal.Switch(parameters.get(0), arms);
    definitions.add(new Definition(edit, parameters, results, body));
    edits.add(edit);
    return edit;
  }

  /** Edits a map, which has no constructors to match. */
  private Goal whole(List<Variable> parameters, List<Variable> results) {
    List<Goal> goals = new ArrayList<>();
    for (Variable result : results) {
      Term restocked = Operators.RESTOCKED.applyTo(parameters.get(0), parameters.get(1));
      goals.add(
          new Goal.Assign(
              result,
              choices.oneIn(2)
                  ? restocked
                  : draft.terms.of(result.type(), Scope.EMPTY.with(parameters), 1)));
    }
    return Goal.all(goals);
  }

  private Goal arm(
      Signature edit,
      List<Variable> parameters,
      Constructor constructor,
      List<Variable> fields,
      List<Variable> results) {
    Variable whole = parameters.get(0);
    Term number =
        fields.stream()
            .filter(each -> each.type().equals(Type.INT))
            .<Term>map(each -> Operators.sum(each, parameters.get(1)))
            .findFirst()
            .orElse(parameters.get(1));
    Pool pool = new Pool(choices, parameters);
    pool.unused().remove(whole);
    for (int at = fields.size() - 1; at >= 0; at--) {
      pool.add(fields.get(at));
    }
    List<Goal> goals = new ArrayList<>(List.of(obstacle(edit, number)));
    for (Variable field : fields) {
      if (field.type().equals(whole.type()) && !choices.oneIn(4)) {
        if (parameters.size() == 3 && choices.oneIn(2)) {
          pool.spend(field);
          Term longer = term(whole.type(), constructor, pool, number);
          goals.add(new Goal.Assign(pool.add(draft.fresh(whole.type())), longer));
        }
        goals.add(
            call(edit, pool.spend(field), Operators.sum(parameters.get(1), Term.number(1)), pool));
      } else if (!field.type().equals(whole.type())
          && isEditable(field.type())
          && choices.oneIn(2)) {
        goals.add(call(of(field.type(), DET, false), pool.spend(field), number, pool));
      }
    }
    goals.add(obstacle(edit, Operators.sum(number, number)));
    List<Variable> left = List.copyOf(pool.unused());
    Goal one = results(results, constructor, pool, number);
    pool.unused().clear();
    pool.unused().addAll(left);
    goals.add(
        choices.oneIn(3)
            ? new Goal.IfThenElse(test(number), one, results(results, constructor, pool, number))
            : one);
    return Goal.all(goals);
  }

  private boolean isEditable(Type type) {
    return !constructors(type).isEmpty() || type.equals(Type.of("map", Type.INT, Type.INT));
  }

  /** Where the edit may fail or throw. */
  private Goal obstacle(Signature edit, Term number) {
    if (edit.determinism() == DET || !choices.oneIn(3)) {
      return Goal.TRUE;
    }
    return edit.mayThrow()
        ? new Goal.IfThenElse(test(number), Goal.TRUE, new Goal.Throw(number))
        : test(number);
  }

  private Goal results(List<Variable> results, Constructor constructor, Pool pool, Term number) {
    List<Goal> goals = new ArrayList<>();
    for (Variable result : results) {
      Type type = result.type();
      Term value =
          new Menu<>(8, () -> term(type, constructor, pool, number))
              .or(1, () -> term(type, choices.among(constructors(type)), pool, number))
              .or(pool.hasUnused(type) ? 3 : 1, () -> pool.take(type))
              .choose(choices);
      goals.add(new Goal.Assign(result, value));
    }
    return Goal.all(goals);
  }

  private Term term(Type type, Constructor constructor, Pool pool, Term number) {
    List<Term> fields = new ArrayList<>();
    for (Type field : constructor.fields()) {
      boolean isNew = !pool.hasUnused(field) || (field.equals(Type.INT) && choices.oneIn(2));
      fields.add(isNew ? fresh(field, number) : pool.take(field));
    }
    return new Term.Construct(type, constructor, fields);
  }

  /** A call whose results join the pool. */
  Goal call(Signature edit, Variable subject, Term number, Pool pool) {
    List<Term> inputs = new ArrayList<>(List.of(subject, number));
    if (edit.inputs().size() == 3) {
      inputs.add(
          pool.hasUnused(subject.type())
              ? pool.take(subject.type())
              : choices.oneIn(4) ? subject : fresh(subject.type(), number));
    }
    List<Variable> outputs = draft.fresh(edit.outputs());
    outputs.forEach(pool::add);
    return edit.kind() == Kind.FUNCTION
        ? new Goal.Assign(outputs.get(0), new Term.Call(edit, inputs))
        : new Goal.Call(edit, inputs, outputs, List.of(), List.of());
  }

  /** A type, and those of its fields. */
  List<Type> partsOf(Type type) {
    return Scope.join(
        List.of(type),
        constructors(type).stream().flatMap(each -> each.fields().stream()).toList());
  }

  /**
   * Binds a list to a field of a value that has the type of its elements, or else to the value
   * itself or to nothing.
   */
  Goal part(Variable whole, Variable list) {
    Type element = list.type().argument(0);
    Term fallback = element.equals(whole.type()) ? cons(whole, nil(element)) : nil(element);
    List<Goal.Arm> arms = new ArrayList<>();
    for (Constructor constructor : constructors(whole.type())) {
      List<Variable> fields = draft.fresh(constructor.fields());
      Term found =
          fields.stream()
              .filter(each -> each.type().equals(element))
              .findFirst()
              .map(each -> cons(each, nil(element)))
              .orElse(fallback);
      arms.add(
          new Goal.Arm(
              List.of(new Term.Construct(whole.type(), constructor, fields)),
              new Goal.Assign(list, found)));
    }
    return arms.isEmpty() ? new Goal.Assign(list, fallback) : new Goal.Switch(whole, arms);
  }

  private List<Constructor> constructors(Type type) {
    return draft.vocabulary.constructors(type);
  }
}
