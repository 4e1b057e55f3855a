package dev.cinnabar.it.oracle.random;

import dev.cinnabar.it.oracle.syntax.Signature;
import dev.cinnabar.it.oracle.syntax.Term;
import dev.cinnabar.it.oracle.syntax.Term.Variable;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a goal or a term may use. Its {@code variables} are bound, and the newest is first. The
 * {@code unknowns} are logic variables.
 */
record Scope(
    List<Variable> variables,
    List<Variable> states,
    List<Variable> unknowns,
    Recursion recursion,
    boolean mayThrow) {
  /**
   * The definitions that are being made together. Unless they have a minimal model, a call of one
   * takes a term that is {@code smaller} than the {@code measure}, the caller's first input.
   */
  record Recursion(List<Signature> group, List<Variable> measure, List<Term> smaller) {
    static final Recursion NONE = new Recursion(List.of(), List.of(), List.of());

    boolean isTabled() {
      return group.stream().anyMatch(Signature::hasMinimalModel);
    }
  }

  static final Scope EMPTY = new Scope(List.of(), List.of(), List.of(), Recursion.NONE, false);

  static <T> List<T> join(List<? extends T> first, List<? extends T> second) {
    return Stream.<T>concat(first.stream(), second.stream()).toList();
  }

  List<Variable> variables(Predicate<Variable> test) {
    return variables.stream().filter(test).toList();
  }

  Scope with(List<Variable> bound) {
    return new Scope(join(bound, variables), states, unknowns, recursion, mayThrow);
  }

  Scope withUnknowns(List<Variable> made) {
    return new Scope(variables, states, made, recursion, mayThrow);
  }

  Scope withSmaller(List<? extends Term> terms) {
    return with(new Recursion(recursion.group, recursion.measure, join(terms, recursion.smaller)));
  }

  private Scope with(Recursion other) {
    return new Scope(variables, states, unknowns, other, mayThrow);
  }

  /** For a goal that changes nothing, so that all its solutions but one can be dropped. */
  Scope withoutEffects() {
    return new Scope(variables, List.of(), List.of(), recursion, mayThrow);
  }

  /** For a goal whose failure has an effect. */
  Scope negated() {
    return withUnknowns(List.of()).with(recursion.isTabled() ? Recursion.NONE : recursion);
  }

  Scope sealed() {
    return negated().withoutEffects();
  }

  Scope throwing(boolean isAllowed) {
    return new Scope(variables, states, unknowns, recursion, isAllowed);
  }
}
