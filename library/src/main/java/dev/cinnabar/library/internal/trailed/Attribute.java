package dev.cinnabar.library.internal.trailed;

import dev.cinnabar.runtime.internal.Closure;
import dev.cinnabar.runtime.internal.TypeInfo;

/** What a solver keeps with a variable, and the closures that may refuse a unification. */
public record Attribute(TypeInfo type, Object value, Closure onBinding, Closure onAliasing) {
  boolean bound(Object term) {
    return onBinding.call(term) != null;
  }

  boolean aliased(Attribute other, Variable variable) {
    return onAliasing.call(other.value, variable) != null;
  }
}
