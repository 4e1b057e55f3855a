package dev.cinnabar.runtime.internal;

import java.util.Arrays;

/** A type constructor with at least one argument. */
@SuppressWarnings("ReferenceEquality") // Each type constructor is one object.
final class AppliedType extends TypeInfo {
  private final TypeConstructor constructor;
  private final TypeInfo[] arguments;

  AppliedType(TypeConstructor constructor, TypeInfo[] arguments) {
    this.constructor = constructor;
    this.arguments = arguments;
  }

  boolean isMadeOf(TypeConstructor otherConstructor, TypeInfo[] otherArguments) {
    return constructor == otherConstructor && Arrays.equals(arguments, otherArguments);
  }

  @Override
  public TypeConstructor constructor() {
    return constructor;
  }

  @Override
  public int argumentCount() {
    return arguments.length;
  }

  @Override
  public TypeInfo argument(int index) {
    return arguments[index];
  }

  @Override
  public boolean isReflexive() {
    for (TypeInfo argument : arguments) {
      if (!argument.isReflexive()) {
        return false;
      }
    }
    return constructor.isReflexive();
  }

  @Override
  public boolean equal(Object left, Object right) {
    return constructor.equal(this, left, right);
  }

  @Override
  public int compare(Object left, Object right) {
    return constructor.compare(this, left, right);
  }
}
