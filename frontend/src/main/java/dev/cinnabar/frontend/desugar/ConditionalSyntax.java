package dev.cinnabar.frontend.desugar;

import dev.cinnabar.frontend.term.Term;
import java.util.Optional;

/** An if-then-else in either spelling, of goals or of terms. */
record ConditionalSyntax(Term condition, Term then, Term otherwise) {

  static Optional<ConditionalSyntax> of(Term term) {
    Term left = term.is(";", 2) || term.is("else", 2) ? term.argument(0) : term;
    if (term.is("else", 2) && left.is("if", 1) && left.argument(0).is("then", 2)) {
      left = left.argument(0);
    } else if (!term.is(";", 2) || !left.is("->", 2)) {
      return Optional.empty();
    }
    return Optional.of(new ConditionalSyntax(left.argument(0), left.argument(1), term.argument(1)));
  }
}
