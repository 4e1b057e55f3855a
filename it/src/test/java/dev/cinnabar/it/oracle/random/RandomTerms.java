package dev.cinnabar.it.oracle.random;

import dev.cinnabar.it.oracle.meaning.Operators;
import dev.cinnabar.it.oracle.syntax.Constructor;
import dev.cinnabar.it.oracle.syntax.Determinism;
import dev.cinnabar.it.oracle.syntax.Operator;
import dev.cinnabar.it.oracle.syntax.Term;
import dev.cinnabar.it.oracle.syntax.Term.Variable;
import dev.cinnabar.it.oracle.syntax.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Makes terms of a given type. */
final class RandomTerms {
  private final Draft draft;
  private final Set<Variable> read = new HashSet<>();

  RandomTerms(Draft draft) {
    this.draft = draft;
  }

  Term of(Type type, Scope scope, int depth) {
    return draft.choices.within("term", () -> choose(type, scope.sealed().throwing(false), depth));
  }

  List<Term> of(List<Type> types, Scope scope, int depth) {
    return types.stream().map(type -> of(type, scope, depth)).toList();
  }

  Term.Apply apply(Operator operator, Scope scope, int depth) {
    return new Term.Apply(operator, of(operator.operands(), scope, depth));
  }

  /** A term that is written out, as far as its type allows. */
  Term written(Type type, Scope scope, int depth) {
    List<Term> literals = Literals.of(type);
    List<Constructor> constructors = draft.vocabulary.constructors(type);
    if (type.equals(Type.FLOAT) && draft.choices.oneIn(4)) {
      return draft.choices.among(Literals.SPECIAL_FLOATS);
    } else if (!literals.isEmpty()) {
      return draft.choices.among(literals);
    } else if (type.equals(Type.VARIABLE)) {
      return newest(scope.variables(each -> each.type().equals(type)));
    } else if (type.is("func")) {
      return lambda(type, scope, depth);
    } else if (type.is("pred")) {
      Variable parameter = draft.fresh(type.argument(0));
      return new Term.Filter(parameter, draft.steps.test(scope.with(List.of(parameter)), 0));
    } else if (constructors.isEmpty()) {
      Type content = depth < 0 ? Type.INT : draft.types.data(scope);
      return apply(Operators.maker(type, content, draft.vocabulary), scope, depth - 1);
    }
    // Below depth 0 only the first constructor is used, which ends the term.
    Constructor chosen = depth < 0 ? constructors.get(0) : draft.choices.among(constructors);
    return type.is("list") && depth >= 0 && draft.choices.oneIn(2)
        ? listOf(type, draft.choices.several(2, 3, () -> of(type.argument(0), scope, -1)))
        : new Term.Construct(type, chosen, of(chosen.fields(), scope, depth - 1));
  }

  private Term listOf(Type type, List<Term> elements) {
    List<Constructor> cells = draft.vocabulary.constructors(type);
    return elements.isEmpty()
        ? new Term.Construct(type, cells.get(0), List.of())
        : new Term.Construct(
            type,
            cells.get(1),
            List.of(elements.get(0), listOf(type, elements.subList(1, elements.size()))));
  }

  private Term choose(Type type, Scope scope, int depth) {
    List<Variable> variables = scope.variables(each -> each.type().equals(type));
    boolean isDeep = depth > 0 && !type.is("pred");
    Type step = Type.function(type, type);
    boolean hasClosure = !scope.variables(each -> each.type().equals(step)).isEmpty();
    List<RandomCalls.Callee> functions = isDeep ? draft.calls.functions(type, scope) : List.of();
    List<Operator> operators =
        isDeep ? Operators.giving(type, draft.types.data(scope), draft.vocabulary) : List.of();
    return new Menu<>(1, () -> written(type, scope, depth))
        .or(isDeep ? 3 : 5, !variables.isEmpty(), () -> newest(variables))
        .or(2, isDeep && Literals.of(type).isEmpty(), () -> written(type, scope, depth))
        .or(
            Math.min(6, 2 * operators.size()),
            () -> apply(draft.choices.among(operators), scope, depth - 1))
        .or(1, isDeep, () -> conditional(type, scope, depth))
        .or(6, isDeep && hasClosure, () -> apply(Operators.apply(step), scope, depth - 1))
        .or(6, !functions.isEmpty(), () -> draft.calls.term(functions, scope, depth - 1))
        .choose(draft.choices);
  }

  /** The newer a variable is, the likelier, above all if nothing has read it. */
  private Variable newest(List<Variable> variables) {
    Variable chosen =
        draft.choices.oneIn(3)
            ? draft.choices.among(variables)
            : variables.stream().filter(this::isUnread).findFirst().orElse(variables.get(0));
    read.add(chosen);
    return chosen;
  }

  private boolean isUnread(Variable variable) {
    return !read.contains(variable);
  }

  /** A term for an output. A wrong value shows only if it is read, so it reads some unread ones. */
  Term result(Type type, Scope scope, int depth) {
    Term result = of(type, scope, depth);
    if (depth > 0 && (type.equals(Type.INT) || type.equals(Type.listOf(Type.INT)))) {
      List<Variable> unread = scope.variables(each -> isUnread(each) && !each.type().is("func"));
      for (Variable each : unread.subList(0, Math.min(unread.size(), draft.choices.below(4)))) {
        result = Operators.blend(result, type, newest(List.of(each)));
      }
    }
    return result;
  }

  private Term conditional(Type type, Scope scope, int depth) {
    RandomSteps.Step condition = draft.steps.condition(scope, Determinism.SEMIDET, 0);
    return new Term.Conditional(
        condition.goal(),
        of(type, scope.with(condition.bound()), depth - 1),
        of(type, scope, depth - 1));
  }

  private Term lambda(Type type, Scope scope, int depth) {
    int arity = type.arguments().size() - 1;
    List<Variable> parameters =
        draft.fresh(IntStream.range(0, arity).mapToObj(type::argument).toList());
    Type result = type.argument(arity);
    Scope inner = scope.with(parameters);
    Term body =
        new Menu<>(2, () -> of(result, inner, Math.max(depth, 0)))
            .or(1, () -> written(result, inner, 0))
            .or(
                2,
                result.equals(Type.INT),
                () -> apply(draft.choices.among(Operators.arithmetic()), inner, 0))
            .choose(draft.choices);
    return new Term.Lambda(parameters, body);
  }
}
