package dev.cinnabar.it.oracle.text;

import dev.cinnabar.it.oracle.syntax.Determinism;
import dev.cinnabar.it.oracle.syntax.Signature;
import dev.cinnabar.it.oracle.syntax.Term;
import java.util.Locale;

/** How one program of a batch refers to its definitions and states. */
record Naming(int number, Style style, boolean hasMutables) {
  String of(Signature signature) {
    return signature.name() + "_" + number;
  }

  String mutable(Term.Variable state) {
    return state.name().toLowerCase(Locale.ROOT) + "_" + number;
  }

  boolean isImpure(Signature signature) {
    return hasMutables && !signature.states().isEmpty();
  }

  boolean isFunction(Signature signature) {
    return signature.kind() == Signature.Kind.FUNCTION
        || (signature.determinism() != Determinism.NONDET
            && signature.outputs().size() == 1
            && signature.states().isEmpty()
            && style.prefers("a function for " + signature.name()));
  }
}
