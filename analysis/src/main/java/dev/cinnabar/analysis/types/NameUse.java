package dev.cinnabar.analysis.types;

import dev.cinnabar.frontend.clause.Expression;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.QualifiedName;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One occurrence of a name, with the meanings that it can still have. */
final class NameUse {
  final QualifiedName name;
  final Span span;
  final List<Expression> arguments;

  /** The types of the arguments and, for a term, of the term itself. */
  final List<TypeNode> actuals;

  List<Candidate> remaining;

  /** The nodes of the type variables of the meaning, once one has been chosen. */
  @Nullable Map<String, TypeNode> bindings;

  /** Whether a closure would have fitted too, which makes the use ambiguous by the manual. */
  boolean isGuessed;

  NameUse(
      QualifiedName name,
      Span span,
      List<Expression> arguments,
      List<TypeNode> actuals,
      List<Candidate> candidates) {
    this.name = name;
    this.span = span;
    this.arguments = arguments;
    this.actuals = actuals;
    this.remaining = candidates;
  }

  boolean isOpen() {
    return bindings == null;
  }

  Meaning meaning() {
    return remaining.get(0).meaning();
  }
}
