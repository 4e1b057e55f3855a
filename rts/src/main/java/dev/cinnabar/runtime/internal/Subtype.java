package dev.cinnabar.runtime.internal;

/** A subtype, whose values are represented and ordered as those of its base type are. */
public abstract class Subtype extends UnionType {
  protected Subtype(String module, String name, int arity) {
    super(module, name, arity);
  }

  /** The base type, as a template over this type's parameters. */
  protected abstract TypeInfo base();

  private UnionType baseUnion() {
    return (UnionType) base().constructor();
  }

  @Override
  public final boolean isNoncanonical() {
    return baseUnion().isNoncanonical();
  }

  @Override
  protected final Object build(int ordinal, Object[] fields) {
    return baseUnion().build(baseUnion().alternatives().like(alternative(ordinal)), fields);
  }

  @Override
  final int ordinalOf(Object value) {
    return alternatives().like(base().alternativeOf(value));
  }

  @Override
  final Object[] fieldsOf(Object value) {
    return baseUnion().fieldsOf(value);
  }

  @Override
  protected final boolean equal(TypeInfo type, Object left, Object right) {
    return base().instantiate(type, null).equal(left, right);
  }

  @Override
  protected final int compare(TypeInfo type, Object left, Object right) {
    return base().instantiate(type, null).compare(left, right);
  }
}
