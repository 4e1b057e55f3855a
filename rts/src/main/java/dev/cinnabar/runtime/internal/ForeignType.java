package dev.cinnabar.runtime.internal;

import org.jspecify.annotations.Nullable;

/** A type whose values Mercury cannot look into. Java's equality and order are its defaults. */
public abstract class ForeignType extends TypeConstructor {
  /** Stands for a null from foreign code, because null means failure. */
  private static final Object NULL = new Null();

  private static final class Null {
    @Override
    public String toString() {
      return "null";
    }
  }

  protected ForeignType(String module, String name, int arity) {
    super(TypeKind.FOREIGN, module, name, arity);
  }

  /** The value that Mercury holds for one that foreign code made. */
  public static Object wrap(@Nullable Object value) {
    return value == null ? NULL : value;
  }

  /** The value that foreign code sees for one that Mercury holds. */
  public static @Nullable Object unwrap(Object value) {
    return value == NULL ? null : value;
  }

  /** Narrows an {@code int} for foreign code, where the manual gives it 32 bits. */
  public static int narrow(long value) {
    if ((int) value != value) {
      throw new SoftwareError(value + " does not fit the Java int of a foreign_proc");
    }
    return (int) value;
  }

  /** Narrows a {@code uint} for foreign code. */
  public static int narrowUnsigned(long value) {
    if (value >>> Integer.SIZE != 0) {
      throw new SoftwareError(
          Long.toUnsignedString(value) + "u does not fit the Java int of a foreign_proc");
    }
    return (int) value;
  }

  @Override
  protected boolean equal(TypeInfo type, Object left, Object right) {
    return left.equals(right);
  }

  @Override
  @SuppressWarnings("unchecked") // Both values have the one Java type that the pragma names.
  protected int compare(TypeInfo type, Object left, Object right) {
    if (left instanceof Comparable<?> comparable && right != NULL) {
      return Ordering.of(((Comparable<Object>) comparable).compareTo(right), 0);
    }
    throw new SoftwareError("cannot compare values of the foreign type " + type);
  }
}
