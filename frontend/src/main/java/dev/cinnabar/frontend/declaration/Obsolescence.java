package dev.cinnabar.frontend.declaration;

import dev.cinnabar.frontend.diagnostic.Diagnostic;
import dev.cinnabar.frontend.symbol.PredicateId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code pragma obsolete}, or with a {@code mode} a {@code pragma obsolete_proc}. Each
 * replacement is a name and an arity, as written.
 */
public record Obsolescence(
    PredicateId predicate, @Nullable Integer mode, List<String> replacements) {
  /** Adds to a warning what to use instead. */
  public Diagnostic advise(Diagnostic warning) {
    return replacements.isEmpty()
        ? warning
        : warning.withHint("use `" + String.join("` or `", replacements) + "` instead");
  }
}
