package dev.cinnabar.frontend.declaration;

import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.symbol.PredicateId;
import java.util.List;

/**
 * A mode with a tabling pragma. {@code lookups} has an entry for each argument, and {@code holder}
 * is the generated predicate that gives the table.
 */
public record TabledProcedure(
    PredicateId predicate,
    int mode,
    Method method,
    List<Lookup> lookups,
    PredicateId holder,
    Span span) {
  /** The pragma. */
  public enum Method {
    LOOP_CHECK,
    MEMO,
    MINIMAL_MODEL
  }

  /** How an argument is found in the table. */
  public enum Lookup {
    VALUE,
    ADDR,
    PROMISE_IMPLIED,
    OUTPUT
  }
}
