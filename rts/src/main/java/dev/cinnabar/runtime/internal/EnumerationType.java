package dev.cinnabar.runtime.internal;

/** A union of constants, each represented by its ordinal. */
public abstract class EnumerationType extends UnionType {
  protected EnumerationType(String module, String name, int arity) {
    super(module, name, arity);
  }

  @Override
  protected final Object build(int ordinal, Object[] fields) {
    return ordinal;
  }

  @Override
  final int ordinalOf(Object value) {
    return (int) value;
  }

  @Override
  final Object[] fieldsOf(Object value) {
    return new Object[0];
  }

  @Override
  protected boolean equal(TypeInfo type, Object left, Object right) {
    return (int) left == (int) right;
  }

  @Override
  protected int compare(TypeInfo type, Object left, Object right) {
    return Ordering.of((int) left, (int) right);
  }
}
