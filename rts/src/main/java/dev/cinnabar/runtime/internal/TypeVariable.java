package dev.cinnabar.runtime.internal;

import org.jspecify.annotations.Nullable;

/** In the type of a field, a parameter of the owning type or a type that the constructor hides. */
final class TypeVariable extends IncomparableType {
  final int number;

  TypeVariable(TypeKind kind, int number) {
    super(kind, (kind == TypeKind.UNIVERSAL_VARIABLE ? "T" : "E") + number, 0);
    this.number = number;
  }

  @Override
  TypeInfo instantiate(TypeInfo owner, Object @Nullable [] fields) {
    if (kind == TypeKind.UNIVERSAL_VARIABLE) {
      return owner.argument(number - 1);
    }
    return fields == null ? this : (TypeInfo) fields[number - 1];
  }
}
