package dev.cinnabar.runtime.internal;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Describes a type constructor. One without parameters is itself a type. */
@SuppressWarnings("ReferenceEquality") // Each type constructor is one object.
public abstract class TypeConstructor extends TypeInfo {
  final TypeKind kind;
  private final String module;
  private final String name;
  private final int arity;

  /** How the Java API presents values. Threads that race to fill it in store the same. */
  @Nullable JavaForm javaForm;

  /** What {@link HashableTypes} has found out, likewise. */
  @Nullable Boolean isHashable;

  private @Nullable Boolean reflexive;

  TypeConstructor(TypeKind kind, String module, String name, int arity) {
    this.kind = kind;
    this.module = module;
    this.name = name;
    this.arity = arity;
  }

  public final String module() {
    return module;
  }

  public final String name() {
    return name;
  }

  public final int arity() {
    return arity;
  }

  /** Whether equal values can have different representations. */
  public boolean isNoncanonical() {
    return false;
  }

  /** The class that the Java API has for this type, if any. */
  protected @Nullable Class<?> javaClass() {
    return null;
  }

  public final TypeInfo of(TypeInfo... arguments) {
    return arguments.length == 0 ? this : new AppliedType(this, arguments);
  }

  /** Unifies two values of {@code type}, which this constructor made. */
  protected abstract boolean equal(TypeInfo type, Object left, Object right);

  /** Compares two values of {@code type}, which this constructor made. */
  protected abstract int compare(TypeInfo type, Object left, Object right);

  @Override
  public boolean equal(Object left, Object right) {
    return equal(this, left, right);
  }

  @Override
  public int compare(Object left, Object right) {
    return compare(this, left, right);
  }

  @Override
  public final boolean isReflexive() {
    Boolean known = reflexive;
    if (known == null) {
      known = !mayHoldFloat(this, new HashSet<>());
      reflexive = known;
    }
    return known;
  }

  private static boolean mayHoldFloat(TypeInfo template, Set<TypeConstructor> seen) {
    TypeConstructor head = template.constructor();
    boolean found = head.kind == TypeKind.FLOAT || head.kind == TypeKind.EXISTENTIAL_VARIABLE;
    for (int index = 0; index < template.argumentCount(); index++) {
      found = found || mayHoldFloat(template.argument(index), seen);
    }
    int count = !found && head instanceof UnionType && seen.add(head) ? head.alternativeCount() : 0;
    for (int ordinal = 0; ordinal < count; ordinal++) {
      Alternative alternative = head.alternative(ordinal);
      for (int index = 0; index < alternative.arity(); index++) {
        found = found || mayHoldFloat(alternative.fieldTemplate(index), seen);
      }
    }
    return found;
  }

  @Override
  public final TypeConstructor constructor() {
    return this;
  }

  @Override
  public final int argumentCount() {
    return 0;
  }

  @Override
  public final TypeInfo argument(int index) {
    throw new IndexOutOfBoundsException(index);
  }

  final int compareNames(TypeConstructor other) {
    if (this == other) {
      return 0;
    }
    int order = module.compareTo(other.module);
    if (order == 0) {
      order = name.compareTo(other.name);
    }
    return order == 0 ? Integer.compare(arity, other.arity) : order;
  }
}
