package dev.cinnabar.analysis.types;

import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.type.Quantifier;
import dev.cinnabar.frontend.type.Type;
import java.util.List;

/**
 * A meaning with its type. The {@code formals} are the types of the arguments and, for a term, of
 * the term itself. Each use picks the {@code chosen} variables and must prove their constraints; it
 * cannot know the {@code hidden} ones, and can assume theirs.
 */
record Candidate(
    Meaning meaning, Symbol symbol, Quantifier chosen, Quantifier hidden, List<Type> formals) {

  Type result() {
    return formals.get(formals.size() - 1);
  }

  /** Whether it builds a term whose type decides those of all its arguments. */
  boolean isPlainConstructor() {
    return meaning instanceof Meaning.Builtin
        || (meaning instanceof Meaning.Data data
            && data.member().constructor().existential().variables().isEmpty());
  }
}
