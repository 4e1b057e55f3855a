package dev.cinnabar.it.oracle.syntax;

import java.util.List;

/** How a definition is called. Its states are the last ones of its program. */
public record Signature(
    String name,
    Kind kind,
    Determinism determinism,
    List<Type> inputs,
    List<Type> outputs,
    List<Term.Variable> states,
    boolean mayThrow) {
  public enum Kind {
    PREDICATE,
    FUNCTION,
    /** Only its first solution is asked for. */
    COMMITTED,
    /** It has a minimal model, and no call of it is under way when a caller outside calls it. */
    TABLE_LEADER,
    /** It has a minimal model, and is called only while that of a leader is being found. */
    TABLE_MEMBER
  }

  public boolean isPolymorphic() {
    return inputs.contains(Type.VARIABLE);
  }

  public boolean hasMinimalModel() {
    return kind == Kind.TABLE_LEADER || kind == Kind.TABLE_MEMBER;
  }
}
