package dev.cinnabar.frontend.item;

import dev.cinnabar.frontend.declaration.Visibility;
import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.Term;
import dev.cinnabar.frontend.term.Terms;
import java.util.Optional;
import java.util.Set;

/** One declaration or clause. A declaration's term is what follows {@code :-}. */
public record Item(Kind kind, Term term, Visibility visibility, Span span) {
  /** What an item declares. */
  public enum Kind {
    TYPE,
    INST,
    MODE_DEFINITION,
    PREDICATE,
    MODE_DECLARATION,
    TYPECLASS,
    INSTANCE,
    PRAGMA,
    PROMISE,
    MUTABLE,
    INITIALISE,
    FINALISE,
    CLAUSE
  }

  public boolean isExported() {
    return visibility == Visibility.EXPORTED;
  }

  /** The kind of a declaration, which may be under quantifiers, constraints and a purity. */
  public static Optional<Kind> kindOf(Term declaration) {
    int arity = Terms.argumentsOf(declaration).size();
    return switch (Terms.nameOf(declaration) + "/" + arity) {
      case "some/2", "all/2" -> decorated(declaration.argument(1));
      case "<=/2", "=>/2", "impure/1", "semipure/1" -> decorated(declaration.argument(0));
      case "solver/1" -> kindOf(declaration.argument(0)).filter(Kind.TYPE::equals);
      case "type/1" -> Optional.of(Kind.TYPE);
      case "inst/1" -> Optional.of(Kind.INST);
      case "mode/1" ->
          Optional.of(
              declaration.argument(0).is("==", 2) ? Kind.MODE_DEFINITION : Kind.MODE_DECLARATION);
      case "pred/1", "func/1" -> Optional.of(Kind.PREDICATE);
      case "typeclass/1" -> Optional.of(Kind.TYPECLASS);
      case "instance/1" -> Optional.of(Kind.INSTANCE);
      case "pragma/1" -> Optional.of(Kind.PRAGMA);
      case "promise/1",
          "promise_exclusive/1",
          "promise_exhaustive/1",
          "promise_exclusive_exhaustive/1" ->
          Optional.of(Kind.PROMISE);
      case "mutable/4", "mutable/5" -> Optional.of(Kind.MUTABLE);
      case "initialise/1", "initialize/1" -> Optional.of(Kind.INITIALISE);
      case "finalise/1", "finalize/1" -> Optional.of(Kind.FINALISE);
      default -> Optional.empty();
    };
  }

  private static Optional<Kind> decorated(Term inner) {
    return kindOf(inner)
        .filter(Set.of(Kind.PREDICATE, Kind.MODE_DECLARATION, Kind.PROMISE)::contains);
  }
}
