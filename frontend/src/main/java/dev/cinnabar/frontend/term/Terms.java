package dev.cinnabar.frontend.term;

import dev.cinnabar.frontend.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes apart and builds the shapes of term that many constructs share. */
public final class Terms {
  private Terms() {}

  /** The operands of a chain of one binary operator, however it is bracketed. */
  public static List<Term> chain(String operator, Term term) {
    List<Term> operands = new ArrayList<>();
    Term rest = term;
    for (; rest.is(operator, 2); rest = rest.argument(1)) {
      operands.addAll(chain(operator, rest.argument(0)));
    }
    operands.add(rest);
    return operands;
  }

  /** The elements of a list that ends in {@code []}. */
  public static Optional<List<Term>> elements(Term term) {
    List<Term> elements = new ArrayList<>();
    Term rest = term;
    for (; rest.is("[|]", 2); rest = rest.argument(1)) {
      elements.add(rest.argument(0));
    }
    return rest.is("[]", 0) ? Optional.of(elements) : Optional.empty();
  }

  /** The name of a compound or an atom, and the empty string for any other term. */
  public static String nameOf(Term term) {
    return term instanceof Term.Compound compound ? compound.name() : "";
  }

  public static List<Term> argumentsOf(Term term) {
    return term instanceof Term.Compound compound ? compound.arguments() : List.of();
  }

  /** Visits a term and its subterms in order, skipping those of a term that the visitor refuses. */
  public static void walk(Term term, Predicate<Term> visitor) {
    Deque<Term> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (visitor.test(next)) {
        List<Term> arguments = argumentsOf(next);
        for (int index = arguments.size() - 1; index >= 0; index--) {
          pending.push(arguments.get(index));
        }
      }
    }
  }

  /** Every occurrence of a variable, in order. */
  public static List<Term.Variable> variables(Term term) {
    List<Term.Variable> found = new ArrayList<>();
    walk(term, each -> !(each instanceof Term.Variable variable) || found.add(variable));
    return found;
  }

  public static Term compound(String name, Span span, Term... arguments) {
    return new Term.Compound(name, List.of(arguments), span);
  }

  /** Variables with names that no source can spell, and that draw no singleton warning. */
  public static List<Term> hiddenVariables(int count, Span span) {
    return IntStream.rangeClosed(1, count)
        .<Term>mapToObj(index -> new Term.Variable("_ " + index, span))
        .toList();
  }

  public static <T> List<T> append(List<? extends T> first, List<? extends T> second) {
    return Stream.<T>concat(first.stream(), second.stream()).toList();
  }
}
