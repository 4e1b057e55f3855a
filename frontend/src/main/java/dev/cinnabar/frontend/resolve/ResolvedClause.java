package dev.cinnabar.frontend.resolve;

import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.term.Term;
import java.util.List;
import java.util.OptionalInt;

/**
 * A clause whose predicate is known. A function's result is the last argument; a DCG rule lacks its
 * last two. One with a {@code mode} applies to that mode alone.
 */
public record ResolvedClause(
    List<Term> arguments, Term body, Form form, OptionalInt mode, Span span) {

  /** How a clause came to be. */
  public enum Form {
    RULE,
    DCG_RULE,
    /** Written by the compiler, which marks goals as impure wherever they are allowed to be. */
    GENERATED
  }
}
