package dev.cinnabar.frontend.desugar;

import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** Where the variables of a clause occur, for the manual's rule of implicit quantification. */
final class Occurrences {
  /** Stands for the clause itself where the start of the nearest lambda is asked for. */
  static final int NO_LAMBDA = -1;

  /** Where the start of a lambda is asked for, counts occurrences inside any lambda or none. */
  static final int ANY_LAMBDA = -2;

  private record Key(int lambda, String name) {}

  private final Map<Key, NavigableSet<Integer>> offsets = new HashMap<>();

  Occurrences(List<Term> clause) {
    clause.forEach(term -> index(term, NO_LAMBDA, Set.of()));
  }

  private void index(Term term, int lambda, Set<String> quantified) {
    Terms.walk(
        term,
        each -> {
          if (each instanceof Term.Variable variable && !quantified.contains(variable.name())) {
            for (int owner : new int[] {lambda, ANY_LAMBDA}) {
              offsets
                  .computeIfAbsent(new Key(owner, variable.name()), key -> new TreeSet<>())
                  .add(each.span().start());
            }
          } else if (isAnnotation(each)) {
            index(each.argument(0), lambda, quantified);
          } else if (each.is("some", 2) || each.is("all", 2)) {
            index(each.argument(1), lambda, with(quantified, ordinary(each.argument(0))));
          } else if (each.is("trace", 2)) {
            index(each.argument(1), each.span().start(), quantified);
          } else if (LambdaSyntax.of(each).isPresent()) {
            LambdaSyntax syntax = LambdaSyntax.of(each).get();
            Set<String> own = with(quantified, syntax.ownVariables());
            Terms.append(syntax.head().arguments(), List.of(syntax.body()))
                .forEach(part -> index(part, each.span().start(), own));
          } else {
            return !StateVariables.isReference(each);
          }
          return false;
        });
  }

  private static Set<String> with(Set<String> names, List<String> more) {
    return Set.copyOf(Terms.append(List.copyOf(names), more));
  }

  /** Whether a variable occurs between two offsets, directly in a lambda or in the clause. */
  boolean occurs(String name, int lambda, int from, int to) {
    NavigableSet<Integer> all = offsets.get(new Key(lambda, name));
    Integer first = all == null ? null : all.ceiling(from);
    return first != null && first < to;
  }

  /** The ordinary variables of a term: not state variables, and not those of types and modes. */
  static List<String> ordinary(Term term) {
    List<String> names = new ArrayList<>();
    Terms.walk(
        term,
        each -> {
          if (each instanceof Term.Variable variable) {
            names.add(variable.name());
          } else if (isAnnotation(each)) {
            names.addAll(ordinary(each.argument(0)));
            return false;
          }
          return !StateVariables.isReference(each);
        });
    return names;
  }

  private static boolean isAnnotation(Term term) {
    return term.is(":", 2) || term.is("with_type", 2) || term.is("::", 2);
  }
}
