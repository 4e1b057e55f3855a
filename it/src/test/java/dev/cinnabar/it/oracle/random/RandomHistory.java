package dev.cinnabar.it.oracle.random;

import static dev.cinnabar.it.oracle.syntax.Determinism.DET;
import static dev.cinnabar.it.oracle.syntax.Determinism.SEMIDET;

import dev.cinnabar.it.oracle.meaning.Operators;
import dev.cinnabar.it.oracle.syntax.Definition;
import dev.cinnabar.it.oracle.syntax.Feature;
import dev.cinnabar.it.oracle.syntax.Goal;
import dev.cinnabar.it.oracle.syntax.Signature;
import dev.cinnabar.it.oracle.syntax.Signature.Kind;
import dev.cinnabar.it.oracle.syntax.Term;
import dev.cinnabar.it.oracle.syntax.Term.Variable;
import dev.cinnabar.it.oracle.syntax.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Makes a definition that builds a new value and edits it again and again. Most edits are of the
 * latest version, so that a compiler may make them in place. The others keep an old one, or go back
 * to it after a failure or an exception.
 */
final class RandomHistory {
  private final Draft draft;
  private final RandomEdits edits;
  private final Supplier<String> names;
  private final Type type;
  private final Variable seed;
  private final Pool pool;

  RandomHistory(Draft draft, Supplier<String> names) {
    this.draft = draft;
    this.names = names;
    edits = new RandomEdits(draft, names);
    type = draft.choices.among(types());
    seed = draft.fresh(Type.INT);
    pool = new Pool(draft.choices, List.of(seed));
  }

  private List<Type> types() {
    Type numbers = Type.listOf(Type.INT);
    List<Type> types =
        new ArrayList<>(
            List.of(
                numbers,
                Type.listOf(numbers),
                Type.listOf(Type.of("{}", Type.INT, numbers)),
                Type.of("{}", numbers, Type.of("maybe", numbers))));
    for (Type each :
        List.of(
            Type.of("tree", Type.INT),
            Type.of("tree", numbers),
            Type.of("shape"),
            Type.of("record"))) {
      if (draft.vocabulary.union(each).isPresent()
          && !draft.vocabulary.holds(each, Set.of("box"))) {
        types.addAll(List.of(each, Type.listOf(each)));
      }
    }
    if (draft.has(Feature.MAPS)) {
      Type map = Type.of("map", Type.INT, Type.INT);
      types.addAll(List.of(map, Type.of("{}", map, numbers)));
    }
    return types;
  }

  /** The history itself is the last. */
  List<Definition> group() {
    List<Goal> goals = new ArrayList<>(List.of(bind(edits.fresh(type, seed))));
    goals.addAll(draft.choices.several(2, 6, () -> draft.choices.within("edit", this::step)));
    Term text = Operators.SHOWN_AFTER.applyTo(new Term.Literal("\"\"", ""), pool.take(type));
    for (Variable kept : pool.unused()) {
      text =
          Operators.SHOWN_AFTER.applyTo(
              text,
              kept.type().is("func") ? Operators.apply(kept.type()).applyTo(kept, seed) : kept);
    }
    Variable answer = draft.fresh(Type.STRING);
    goals.add(new Goal.Assign(answer, text));
    Signature signature =
        new Signature(
            names.get(),
            Kind.FUNCTION,
            DET,
            List.of(Type.INT),
            List.of(Type.STRING),
            List.of(),
            false);
    return Scope.join(
        edits.definitions(),
        List.of(new Definition(signature, List.of(seed), List.of(answer), Goal.all(goals))));
  }

  private Goal step() {
    return new Menu<>(8, () -> edit(edits.of(type, DET, false)))
        .or(5, this::tentative)
        .or(3, this::loop)
        .or(2, this::keepPart)
        .or(
            2,
            () -> bind(draft.terms.of(type, Scope.EMPTY.with(List.of(pool.take(type), seed)), 1)))
        .or(2, this::capture)
        .or(1, draft.has(Feature.MAPS), this::store)
        .or(2, draft.vocabulary.isComparable(type), this::search)
        .or(2, draft.has(Feature.EXCEPTIONS), this::guarded)
        .or(1, draft.has(Feature.PARALLELISM), this::parallel)
        .choose(draft.choices);
  }

  private Goal bind(Term value) {
    return new Goal.Assign(pool.add(draft.fresh(type)), value);
  }

  private Goal edit(Signature edit) {
    return edits.call(edit, pool.take(type), seed, pool);
  }

  /** Binds a variable to the result of an edit, and to nothing else that is shown. */
  private Goal editInto(Variable result, Signature edit, Variable old, Term number) {
    Pool inner = new Pool(draft.choices, List.of());
    Goal call = edits.call(edit, old, number, inner);
    return Goal.both(call, new Goal.Assign(result, inner.take(type)));
  }

  private Goal tentative() {
    Variable old = pool.take(type);
    Variable attempt = draft.fresh(type);
    Variable result = pool.add(draft.fresh(type));
    Goal condition =
        editInto(attempt, edits.of(type, draft.choices.oneIn(4) ? DET : SEMIDET, false), old, seed);
    return new Goal.IfThenElse(
        draft.choices.oneIn(3)
            ? Goal.both(condition, edits.test(Operators.weight(type).applyTo(attempt)))
            : condition,
        new Goal.Assign(result, attempt),
        draft.choices.oneIn(2)
            ? new Goal.Assign(result, old)
            : editInto(result, edits.of(type, DET, false), old, seed));
  }

  private Goal guarded() {
    Variable old = pool.take(type);
    Variable attempt = draft.fresh(type);
    Variable result = pool.add(draft.fresh(type));
    Goal fallback = new Goal.Assign(result, old);
    return new Goal.CommittedChoice(
        List.of(result),
        new Goal.Try(
            editInto(attempt, edits.of(type, SEMIDET, true), old, seed),
            new Goal.Assign(result, attempt),
            fallback,
            draft.fresh(Type.INT),
            fallback));
  }

  private Goal search() {
    Variable old = draft.choices.oneIn(2) ? pool.take(type) : pool.look(type);
    Variable number = draft.fresh(Type.INT);
    Variable found = draft.fresh(type);
    Goal generator =
        new Goal.Generate(
            new Term.Apply(
                Operators.generators(Type.INT, Type.INT).get(0), List.of(Term.number(2))),
            number);
    Goal solutions =
        new Goal.Solutions(
            found,
            Goal.both(generator, editInto(found, edits.of(type, SEMIDET, false), old, number)),
            pool.add(draft.fresh(Type.listOf(type))));
    return Goal.both(solutions, bind(draft.choices.oneIn(2) ? old : edits.fresh(type, seed)));
  }

  private Goal parallel() {
    Variable old = pool.take(type);
    return new Goal.Parallel(
        draft.choices.several(
            2,
            2,
            () -> editInto(pool.add(draft.fresh(type)), edits.of(type, DET, false), old, seed)));
  }

  private Goal capture() {
    Term closure = new Term.Lambda(draft.fresh(List.of(Type.INT)), pool.look(type));
    Type function = Type.function(Type.INT, type);
    Variable known = draft.fresh(function);
    Term unknown = Operators.PICK.applyTo(Operators.modulo(3).applyTo(seed), known, known, known);
    return Goal.both(
        new Goal.Assign(known, closure), new Goal.Assign(pool.add(draft.fresh(function)), unknown));
  }

  private Goal store() {
    Type map = Type.of("map", Type.INT, type);
    Term entry = Operators.maker(map, Type.INT, draft.vocabulary).applyTo(seed, pool.look(type));
    return new Goal.Assign(pool.add(draft.fresh(map)), entry);
  }

  /** Keeps a field of the latest version, or a term around that, to be shown at the end. */
  private Goal keepPart() {
    Variable whole = pool.look(type);
    Type kept = Type.listOf(draft.choices.among(edits.partsOf(type)));
    return edits.part(whole, pool.add(draft.fresh(kept)));
  }

  /** Some rounds of one edit. They may log each version, or go back to the first. */
  private Goal loop() {
    Type log = Type.listOf(type);
    List<Variable> inputs = draft.fresh(List.of(Type.INT, type, log));
    List<Variable> outputs = draft.fresh(List.of(type, log));
    Signature loop =
        new Signature(
            names.get(),
            Kind.PREDICATE,
            DET,
            List.of(Type.INT, type, log),
            List.of(type, log),
            List.of(),
            false);
    Variable next = draft.fresh(type);
    Term logged =
        new Menu<Term>(3, () -> inputs.get(2))
            .or(1, () -> edits.cons(inputs.get(1), inputs.get(2)))
            .or(1, () -> edits.cons(next, inputs.get(2)))
            .choose(draft.choices);
    Goal again =
        new Goal.Call(
            loop,
            List.of(Operators.PREDECESSOR.applyTo(inputs.get(0)), next, logged),
            outputs,
            List.of(),
            List.of());
    Goal body =
        new Goal.IfThenElse(
            RandomEdits.isSmall(inputs.get(0)),
            Goal.both(
                editInto(next, edits.of(type, DET, false), inputs.get(1), inputs.get(0)), again),
            Goal.both(
                new Goal.Assign(outputs.get(0), inputs.get(1)),
                new Goal.Assign(outputs.get(1), inputs.get(2))));
    edits.definitions().add(new Definition(loop, inputs, outputs, body));
    List<Term> arguments =
        List.of(Operators.modulo(4).applyTo(seed), pool.take(type), edits.nil(type));
    return new Goal.Call(
        loop,
        arguments,
        List.of(pool.add(draft.fresh(type)), pool.add(draft.fresh(log))),
        List.of(),
        List.of());
  }
}
