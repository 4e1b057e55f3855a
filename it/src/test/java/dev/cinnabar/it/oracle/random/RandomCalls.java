package dev.cinnabar.it.oracle.random;

import dev.cinnabar.it.oracle.meaning.Operators;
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
import java.util.List;
import java.util.function.Predicate;

/** Makes calls of earlier definitions, and recursive calls that are sure to end. */
final class RandomCalls {
  /** The arguments of a table are numbers below this, so that its model is finite. */
  static final int TABLE_DOMAIN = 4;

  /** A definition, with the type that stands for its {@code T}. */
  record Callee(Signature signature, Type actual, boolean isRecursive) {
    List<Type> inputs() {
      return signature.inputs().stream().map(each -> each.instantiate(actual)).toList();
    }

    List<Type> outputs() {
      return signature.outputs().stream().map(each -> each.instantiate(actual)).toList();
    }
  }

  private final Draft draft;

  RandomCalls(Draft draft) {
    this.draft = draft;
  }

  List<Callee> functions(Type result, Scope scope) {
    return callable(scope, each -> each.kind() == Kind.FUNCTION).stream()
        .filter(each -> each.outputs().get(0).equals(result))
        .toList();
  }

  List<Callee> predicates(Scope scope, Determinism most) {
    return callable(
        scope, each -> each.kind() != Kind.COMMITTED && most.allows(each.determinism()));
  }

  List<Callee> committed(Scope scope) {
    return callable(scope, each -> each.kind() == Kind.COMMITTED);
  }

  Callee earlier(Signature signature, Scope scope) {
    Type actual =
        signature.isPolymorphic()
            ? draft.types.data(scope, draft.vocabulary::isComparable)
            : Type.VARIABLE;
    return new Callee(signature, actual, false);
  }

  private List<Callee> callable(Scope scope, Predicate<Signature> fits) {
    Predicate<Signature> isAllowed = fits.and(each -> scope.mayThrow() || !each.mayThrow());
    List<Callee> all = new ArrayList<>();
    draft.definitions.stream()
        .map(Definition::signature)
        .filter(isAllowed.and(each -> each.kind() != Kind.TABLE_MEMBER))
        .forEach(each -> all.add(earlier(each, scope)));
    Scope.Recursion recursion = scope.recursion();
    if (recursion.isTabled() || !recursion.smaller().isEmpty()) {
      recursion.group().stream()
          .filter(isAllowed)
          .forEach(
              each -> all.addAll(Collections.nCopies(4, new Callee(each, Type.VARIABLE, true))));
    }
    return all;
  }

  Term term(List<Callee> functions, Scope scope, int depth) {
    Callee callee = draft.choices.among(functions);
    return new Term.Call(callee.signature, inputs(callee, scope, depth));
  }

  RandomSteps.Step step(Callee callee, Scope scope) {
    List<Term> inputs = inputs(callee, scope, draft.choices.oneIn(3) ? 1 : 0);
    return call(callee, inputs, draft.fresh(callee.outputs()), scope);
  }

  /** A call that passes on some of the caller's outputs. The others are made afterwards. */
  Goal last(Callee callee, Scope scope, List<Variable> outputs) {
    List<Variable> left = new ArrayList<>(outputs);
    List<Variable> arguments = new ArrayList<>();
    for (Type type : callee.outputs()) {
      List<Variable> fitting = left.stream().filter(each -> each.type().equals(type)).toList();
      Variable argument =
          fitting.isEmpty() || draft.choices.oneIn(3)
              ? draft.fresh(type)
              : fitting.get(draft.choices.oneIn(4) ? fitting.size() - 1 : 0);
      left.remove(argument);
      arguments.add(argument);
    }
    RandomSteps.Step call =
        call(callee, inputs(callee, scope, draft.choices.below(2)), arguments, scope);
    return Goal.both(call.goal(), draft.goals.assignments(scope.with(call.bound()), left, 1));
  }

  RandomSteps.Step call(Callee callee, List<Term> inputs, List<Variable> outputs, Scope scope) {
    Signature signature = callee.signature;
    if (signature.kind() == Kind.FUNCTION) {
      return new RandomSteps.Step(
          new Goal.Assign(outputs.get(0), new Term.Call(signature, inputs)), outputs);
    }
    List<Type> own =
        scope.states().containsAll(signature.states()) && !draft.choices.oneIn(8)
            ? List.of()
            : signature.states().stream().map(Variable::type).toList();
    List<Variable> last = draft.fresh(own);
    return new RandomSteps.Step(
        new Goal.Call(signature, inputs, outputs, draft.terms.of(own, scope, 0), last),
        Scope.join(outputs, last));
  }

  private List<Term> inputs(Callee callee, Scope scope, int depth) {
    List<Term> inputs = new ArrayList<>(draft.terms.of(callee.inputs(), scope, depth));
    if (callee.signature.hasMinimalModel()) {
      inputs.replaceAll(Operators.modulo(TABLE_DOMAIN)::applyTo);
    } else if (callee.isRecursive) {
      inputs.set(0, draft.choices.among(scope.recursion().smaller()));
    }
    return inputs;
  }
}
