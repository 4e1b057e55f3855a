package dev.cinnabar.frontend.declaration;

import dev.cinnabar.frontend.source.Span;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.frontend.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One alternative of a discriminated union. {@code ordinal} is its place in the definition. */
public record Constructor(
    String name, int ordinal, Quantifier existential, List<Field> fields, Span span) {
  public int arity() {
    return fields.size();
  }

  /** An argument of a constructor. */
  public record Field(@Nullable String name, Type type) {}
}
