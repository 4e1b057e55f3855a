package dev.cinnabar.runtime.internal;

import org.jspecify.annotations.Nullable;

/**
 * A discriminated union. The compiler overrides equality and order with code for the type, unless
 * it is very large or hides types.
 */
public abstract class UnionType extends TypeConstructor {
  private volatile @Nullable Alternatives alternatives;

  protected UnionType(String module, String name, int arity) {
    this(TypeKind.UNION, module, name, arity);
  }

  UnionType(TypeKind kind, String module, String name, int arity) {
    super(kind, module, name, arity);
  }

  /**
   * Adds the type's constructors in order. It runs on first need, which most programs never have.
   */
  protected abstract void describe(Alternatives alternatives);

  /** Builds a value from its boxed fields. */
  protected abstract Object build(int ordinal, Object[] fields);

  int ordinalOf(Object value) {
    return ((Data) value).ordinal();
  }

  Object[] fieldsOf(Object value) {
    return ((Data) value).fields();
  }

  final Alternatives alternatives() {
    Alternatives known = alternatives;
    if (known == null) {
      known = new Alternatives();
      describe(known);
      known.finish();
      alternatives = known;
    }
    return known;
  }

  @Override
  protected boolean equal(TypeInfo type, Object left, Object right) {
    return Structure.EQUALITY.compare(type, left, right) == Ordering.EQUAL;
  }

  @Override
  protected int compare(TypeInfo type, Object left, Object right) {
    return Structure.ORDER.compare(type, left, right);
  }
}
