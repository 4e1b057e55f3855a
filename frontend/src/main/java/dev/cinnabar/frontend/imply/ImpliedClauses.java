package dev.cinnabar.frontend.imply;

import dev.cinnabar.frontend.resolve.ImpliedClause;
import dev.cinnabar.frontend.resolve.ResolvedClause;
import dev.cinnabar.frontend.resolve.ResolvedModule;
import dev.cinnabar.frontend.resolve.ResolvedPredicate;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives each predicate the clauses that a declaration implies for it. From
 *
 * <pre>{@code
 * :- mutable(count, int, 0, ground, [untrailed, attach_to_io_state]).
 * % Resolution declares these, and says of each what it must do:
 * %   get_count/3           AttachedToIo(get_count/1)
 * %   set_count/3           AttachedToIo(set_count/1)
 * %   'initialise count'/0  InitialValue(0, int, set_count/1)
 * }</pre>
 *
 * <p>it writes
 *
 * <pre>{@code
 * get_count(X, IO, IO) :- semipure get_count(X).
 * set_count(X, IO, IO) :- impure set_count(X).
 * 'initialise count' :-
 *     impure (X : int) = 0,
 *     impure set_count(X).
 * }</pre>
 *
 * <p>It declares nothing, so other modules can be checked without it.
 */
public final class ImpliedClauses {
  private ImpliedClauses() {}

  public static ResolvedModule run(ResolvedModule module) {
    return new ResolvedModule(
        module.declarations(),
        module.storage(),
        module.predicates().stream().map(ImpliedClauses::complete).toList(),
        module.promises(),
        module.scope());
  }

  private static ResolvedPredicate complete(ResolvedPredicate predicate) {
    if (predicate.implied().isEmpty()) {
      return predicate;
    }
    List<ResolvedClause> clauses = new ArrayList<>(predicate.clauses());
    for (ImpliedClause implied : predicate.implied()) {
      // One for a single mode fills a gap that the user's clauses left, and so follows them.
      clauses.add(
          implied.mode().isPresent() ? clauses.size() : 0,
          ClauseWriter.write(implied, predicate.declaration()));
    }
    return new ResolvedPredicate(
        predicate.declaration(), List.copyOf(clauses), List.of(), predicate.nativeBodies());
  }
}
