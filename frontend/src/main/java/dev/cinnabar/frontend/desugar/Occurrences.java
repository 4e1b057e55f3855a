package dev.cinnabar.frontend.desugar;

import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Where the variables of a clause occur, for the manual's rule of implicit quantification. */
final class Occurrences {
  private Occurrences() {}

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

  /** The variables that occur in a part of a term and nowhere else in it. */
  static List<String> confinedTo(Term part, Term whole) {
    List<String> elsewhere = ordinary(whole);
    List<String> inside = ordinary(part);
    inside.forEach(elsewhere::remove);
    return inside.stream().filter(name -> !elsewhere.contains(name)).toList();
  }

  /**
   * The variables around a lambda: those of {@code root} outside all lambdas and parallel goals.
   */
  static Set<String> around(Term lambda, Term root) {
    Set<String> names = new HashSet<>();
    Terms.argumentsOf(root).forEach(part -> collect(part, lambda, names));
    return names;
  }

  private static void collect(Term term, Term lambda, Set<String> names) {
    Terms.walk(
        term,
        each -> {
          if (each instanceof Term.Variable variable) {
            names.add(variable.name());
          } else if (each.is(";", 2) || each.is("else", 2)) {
            return Terms.argumentsOf(each).stream()
                .filter(branch -> encloses(branch.span(), lambda.span()))
                .peek(branch -> collect(branch, lambda, names))
                .findFirst()
                .isEmpty();
          } else if ((each.is("some", 2) || each.is("all", 2))
              && !encloses(each.span(), lambda.span())) {
            Set<String> inner = new HashSet<>();
            collect(each.argument(1), lambda, inner);
            ordinary(each.argument(0)).forEach(inner::remove);
            names.addAll(inner);
            return false;
          }
          return !StateVariables.isReference(each) && LambdaSyntax.of(each).isEmpty();
        });
  }

  private static boolean encloses(Span outer, Span inner) {
    return outer.start() <= inner.start() && inner.end() <= outer.end();
  }
}
