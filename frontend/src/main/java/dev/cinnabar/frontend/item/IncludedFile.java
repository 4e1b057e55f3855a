package dev.cinnabar.frontend.item;

import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.List;
import java.util.Optional;

/** A file that a pragma names, by a path relative to the source file that holds the pragma. */
public record IncludedFile(String path, Span span) {
  /** The file of a {@code fact_table}, or of an {@code include_file} in foreign code. */
  public static Optional<IncludedFile> namedBy(Term pragma) {
    List<Term> arguments = Terms.argumentsOf(pragma);
    if (arguments.isEmpty()) {
      return Optional.empty();
    }
    Term last = arguments.get(arguments.size() - 1);
    boolean isJava =
        arguments.get(0) instanceof Term.StringLiteral language
            && language.value().equalsIgnoreCase("java");
    if (isJava && last.is("include_file", 1)) {
      last = last.argument(0);
    } else if (!pragma.is("fact_table", 2)) {
      return Optional.empty();
    }
    return last instanceof Term.StringLiteral path
        ? Optional.of(new IncludedFile(path.value(), path.span()))
        : Optional.empty();
  }
}
