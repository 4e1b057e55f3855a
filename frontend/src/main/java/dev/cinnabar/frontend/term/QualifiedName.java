package dev.cinnabar.frontend.term;

import dev.cinnabar.frontend.source.Span;
import java.util.List;

/** A name as written, with as much of its module's name as the user gave. */
public record QualifiedName(List<String> qualifier, String name) {
  public static QualifiedName of(String name) {
    return new QualifiedName(List.of(), name);
  }

  public boolean isQualified() {
    return !qualifier.isEmpty();
  }

  public List<String> parts() {
    return Terms.append(qualifier, List.of(name));
  }

  public QualifiedName withName(String other) {
    return new QualifiedName(qualifier, other);
  }

  /** The term that applies this name to arguments. */
  public Term applyTo(List<Term> arguments, Span span) {
    Term applied = new Term.Compound(name, arguments, span);
    return qualifier.stream()
        .map(part -> Terms.compound(part, span))
        .reduce((outer, inner) -> Terms.compound(".", span, outer, inner))
        .map(module -> Terms.compound(".", span, module, applied))
        .orElse(applied);
  }

  @Override
  public String toString() {
    return String.join(".", parts());
  }
}
