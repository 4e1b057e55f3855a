package dev.cinnabar.it.oracle.random;

import static dev.cinnabar.it.oracle.syntax.Determinism.DET;
import static dev.cinnabar.it.oracle.syntax.Determinism.NONDET;
import static dev.cinnabar.it.oracle.syntax.Determinism.SEMIDET;

import dev.cinnabar.it.oracle.meaning.Operators;
import dev.cinnabar.it.oracle.syntax.Definition;
import dev.cinnabar.it.oracle.syntax.Determinism;
import dev.cinnabar.it.oracle.syntax.Feature;
import dev.cinnabar.it.oracle.syntax.Goal;
import dev.cinnabar.it.oracle.syntax.Program;
import dev.cinnabar.it.oracle.syntax.Signature;
import dev.cinnabar.it.oracle.syntax.Signature.Kind;
import dev.cinnabar.it.oracle.syntax.Term;
import dev.cinnabar.it.oracle.syntax.Term.Variable;
import dev.cinnabar.it.oracle.syntax.Type;
import dev.cinnabar.it.oracle.syntax.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Makes a program: groups of definitions that call earlier groups, and an entry that shows them.
 */
public final class RandomProgram {
  private final Choices choices;
  private final Draft draft;
  private final List<Goal.Assign> states = new ArrayList<>();
  private int names;

  private RandomProgram(Choices choices, Vocabulary vocabulary) {
    this.choices = choices;
    draft = new Draft(choices, vocabulary, features(choices, vocabulary));
  }

  public static Program of(Choices choices, Vocabulary vocabulary) {
    return new RandomProgram(choices, vocabulary).make();
  }

  private static Set<Feature> features(Choices choices, Vocabulary vocabulary) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    vocabulary.features().stream().filter(each -> choices.oneIn(2)).forEach(features::add);
    if (features.contains(Feature.MINIMAL_MODEL) && choices.oneIn(2)) {
      // These would show the order of a table's answers.
      features.removeAll(Set.of(Feature.EXCEPTIONS, Feature.COMMITTED_CHOICE));
    } else {
      features.remove(Feature.MINIMAL_MODEL);
    }
    if (features.containsAll(Set.of(Feature.STATE, Feature.MUTABLES))) {
      features.remove(Feature.PARALLELISM);
    } else {
      features.remove(Feature.MUTABLES);
    }
    return features;
  }

  private Program make() {
    choices.within(
        "states",
        () -> draft.has(Feature.STATE) && states.addAll(choices.several(1, 2, this::state)));
    Supplier<Boolean> group =
        () -> choices.within("group", () -> draft.definitions.addAll(group()));
    choices.within("groups", () -> choices.several(1, choices.oneIn(3) ? 3 : 2, group));
    Definition entry = choices.within("entry", this::entry);
    return new Program(draft.features, states, Scope.join(draft.definitions, List.of(entry)));
  }

  private Goal.Assign state() {
    boolean isRecord = draft.vocabulary.union(Vocabulary.RECORD).isPresent() && choices.oneIn(3);
    Type type = isRecord ? Vocabulary.RECORD : draft.types.data(Scope.EMPTY);
    Variable state = new Variable("S" + names++, type);
    return new Goal.Assign(state, draft.terms.of(type, Scope.EMPTY, -1));
  }

  private List<Definition> group() {
    return new Menu<>(6, this::ordinaryGroup)
        .or(6, draft.has(Feature.MINIMAL_MODEL), this::tabledGroup)
        .or(1, draft.has(Feature.COMMITTED_CHOICE), this::committedGroup)
        .or(
            9,
            draft.has(Feature.OLD_VERSIONS),
            () -> new RandomHistory(draft, () -> "p" + names++).group())
        .choose(choices);
  }

  private List<Definition> ordinaryGroup() {
    List<Type> inputs = inputs();
    int stateless = choices.oneIn(4) ? choices.below(states.size() + 1) : 0;
    List<Variable> threaded = states.stream().skip(stateless).map(Goal.Assign::variable).toList();
    boolean mayThrow = draft.has(Feature.EXCEPTIONS) && choices.oneIn(2);
    List<Signature> group = new ArrayList<>();
    for (int count = choices.oneIn(5) ? 2 : 1; count > 0; count--) {
      Determinism most = choices.among(List.of(DET, NONDET, SEMIDET, NONDET, DET));
      List<Type> outputs = outputs(most == DET && threaded.isEmpty() ? 1 : 0, inputs);
      boolean isFunction = most == DET && outputs.size() == 1 && threaded.isEmpty() && !mayThrow;
      Kind kind = isFunction ? Kind.FUNCTION : Kind.PREDICATE;
      group.add(new Signature("p" + names++, kind, most, inputs, outputs, threaded, mayThrow));
    }
    return group.stream().map(each -> define(each, group)).toList();
  }

  private List<Definition> committedGroup() {
    List<Type> inputs = inputs();
    Signature signature =
        new Signature(
            "p" + names++, Kind.COMMITTED, NONDET, inputs, outputs(1, inputs), List.of(), false);
    return List.of(define(signature, List.of()));
  }

  private List<Definition> tabledGroup() {
    List<Signature> group = new ArrayList<>();
    for (Kind kind :
        List.of(Kind.TABLE_MEMBER, Kind.TABLE_LEADER).subList(choices.oneIn(3) ? 0 : 1, 2)) {
      List<Type> outputs = Collections.nCopies(choices.among(List.of(1, 1, 2, 0)), Type.INT);
      group.add(
          new Signature("p" + names++, kind, NONDET, List.of(Type.INT), outputs, List.of(), false));
    }
    return group.stream().map(each -> define(each, group)).toList();
  }

  private List<Type> inputs() {
    List<Type> inputs = new ArrayList<>(List.of(draft.types.data(Scope.EMPTY)));
    inputs.addAll(choices.several(0, 2, () -> draft.types.ofVariable(Scope.EMPTY)));
    if (draft.has(Feature.POLYMORPHISM) && choices.oneIn(2)) {
      if (choices.oneIn(2)) {
        inputs.set(0, Type.listOf(Type.VARIABLE));
      }
      if (choices.oneIn(2)) {
        inputs.add(Type.function(Type.VARIABLE, Type.VARIABLE));
      }
      inputs.add(Type.VARIABLE);
    }
    return inputs;
  }

  private List<Type> outputs(int least, List<Type> inputs) {
    int count = Math.max(least, choices.among(List.of(1, 1, 2, 0, 1)));
    return choices.several(
        count,
        count,
        () -> choices.oneIn(2) ? choices.among(inputs) : draft.types.ofVariable(Scope.EMPTY));
  }

  private Definition define(Signature signature, List<Signature> group) {
    List<Variable> inputs = draft.fresh(signature.inputs());
    List<Variable> outputs = draft.fresh(signature.outputs());
    boolean isTabled = signature.hasMinimalModel();
    List<Variable> measure = isTabled || group.isEmpty() ? List.of() : inputs.subList(0, 1);
    Scope scope =
        new Scope(
            inputs,
            signature.states(),
            List.of(),
            new Scope.Recursion(group, measure, List.of()),
            signature.mayThrow());
    List<Variable> found = isTabled ? draft.fresh(signature.outputs()) : outputs;
    Goal body =
        choices.within(
            "body", () -> draft.goals.body(inputs.get(0), scope, found, signature.determinism()));
    for (int at = 0; isTabled && at < outputs.size(); at++) {
      Term reduced = Operators.modulo(RandomCalls.TABLE_DOMAIN).applyTo(found.get(at));
      body = Goal.both(body, new Goal.Assign(outputs.get(at), reduced));
    }
    return new Definition(signature, inputs, outputs, body);
  }

  /** It shows the last definition, and some of the others, so that the rest can be inlined. */
  private Definition entry() {
    Variable query = draft.fresh(Type.INT);
    Variable answer = draft.fresh(Type.STRING);
    List<Goal> shown = new ArrayList<>();
    for (int at = draft.definitions.size() - 1; at >= 0; at--) {
      Signature signature = draft.definitions.get(at).signature();
      if (signature.kind() != Kind.TABLE_MEMBER && (shown.isEmpty() || choices.below(3) > 0)) {
        shown.add(choices.within("query", () -> show(signature, query, answer)));
      }
    }
    return new Definition(
        new Signature(
            "entry",
            Kind.PREDICATE,
            NONDET,
            List.of(Type.INT),
            List.of(Type.STRING),
            List.of(),
            true),
        List.of(query),
        List.of(answer),
        shown.size() == 1 ? shown.get(0) : new Goal.Disjunction(shown));
  }

  private Goal show(Signature signature, Variable query, Variable answer) {
    Scope scope = Scope.EMPTY.with(List.of(query));
    RandomCalls.Callee callee = draft.calls.earlier(signature, scope);
    List<Term> inputs = new ArrayList<>();
    for (Type type : callee.inputs()) {
      Supplier<Term> value = () -> draft.terms.of(type, scope, 0);
      if (signature.hasMinimalModel()) {
        inputs.add(query);
      } else if (inputs.isEmpty() ? choices.below(8) > 0 : choices.oneIn(3)) {
        inputs.add(Operators.PICK.applyTo(query, value.get(), value.get(), value.get()));
      } else {
        inputs.add(value.get());
      }
    }
    RandomSteps.Step call = draft.calls.call(callee, inputs, draft.fresh(callee.outputs()), scope);
    Term text = new Term.Literal('"' + signature.name() + '"', signature.name());
    for (Variable output : call.bound()) {
      Type type = output.type();
      Term data =
          type.is("func")
              ? Operators.apply(type).applyTo(output, draft.terms.of(type.argument(0), scope, 0))
              : output;
      text = Operators.SHOWN_AFTER.applyTo(text, data);
    }
    return Goal.both(
        signature.kind() == Kind.COMMITTED
            ? new Goal.CommittedChoice(call.bound(), call.goal())
            : call.goal(),
        new Goal.Assign(answer, text));
  }
}
