package dev.cinnabar.frontend.term;

import dev.cinnabar.frontend.source.Span;
import java.util.List;
import java.util.Optional;

/**
 * A compound term or an atom, with its module qualifier taken off, be it {@code .} or {@code __}.
 */
public record Application(QualifiedName name, List<Term> arguments, Span span) {
  /** Empty for a variable, a literal, or the application of a closure. */
  public static Optional<Application> of(Term term) {
    if (!(term instanceof Term.Compound compound)
        || (compound.name().isEmpty() && compound.arity() > 0)) {
      return Optional.empty();
    }
    if (term.is(".", 2) && term.argument(1) instanceof Term.Compound last) {
      Optional<QualifiedName> module = nameAlone(term.argument(0));
      if (module.isPresent()) {
        QualifiedName name = split(module.get().parts(), last.name());
        return Optional.of(new Application(name, last.arguments(), term.span()));
      }
    }
    return Optional.of(
        new Application(split(List.of(), compound.name()), compound.arguments(), term.span()));
  }

  /** The name that a term without arguments spells. */
  public static Optional<QualifiedName> nameAlone(Term term) {
    return of(term).filter(each -> each.arguments.isEmpty()).map(Application::name);
  }

  private static QualifiedName split(List<String> qualifier, String name) {
    int separator = name.indexOf("__");
    if (separator <= 0 || separator + 2 == name.length()) {
      return new QualifiedName(qualifier, name);
    }
    return split(
        Terms.append(qualifier, List.of(name.substring(0, separator))),
        name.substring(separator + 2));
  }

  public int arity() {
    return arguments.size();
  }

  public Application withMore(List<Term> more) {
    return new Application(name, Terms.append(arguments, more), span);
  }

  @Override
  public String toString() {
    return name + "/" + arity();
  }
}
