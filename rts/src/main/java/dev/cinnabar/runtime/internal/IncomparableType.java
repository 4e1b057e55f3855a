package dev.cinnabar.runtime.internal;

/** A type whose values cannot be unified or compared: closures, and types without values. */
class IncomparableType extends TypeConstructor {
  IncomparableType(TypeKind kind, String name, int arity) {
    super(kind, Types.BUILTIN, name, arity);
  }

  @Override
  protected final boolean equal(TypeInfo type, Object left, Object right) {
    throw new SoftwareError("cannot unify values of type " + type);
  }

  @Override
  protected final int compare(TypeInfo type, Object left, Object right) {
    throw new SoftwareError("cannot compare values of type " + type);
  }
}
