package dev.cinnabar.runtime.internal;

/** A number, a character or a string. */
class PrimitiveType extends TypeConstructor {
  PrimitiveType(TypeKind kind, String name) {
    super(kind, Types.BUILTIN, name, 0);
  }

  @Override
  protected final boolean equal(TypeInfo type, Object left, Object right) {
    return kind == TypeKind.FLOAT ? (double) left == (double) right : left.equals(right);
  }

  @Override
  protected final int compare(TypeInfo type, Object left, Object right) {
    return switch (kind) {
      case FLOAT -> Ordering.of((double) left, (double) right);
      case STRING -> Ordering.of((String) left, (String) right);
      // Widening with the sign keeps the unsigned order too.
      case UINT, UINT8, UINT16, UINT32, UINT64 -> Ordering.ofUnsigned(widen(left), widen(right));
      default -> Ordering.of(widen(left), widen(right));
    };
  }

  private static long widen(Object number) {
    return ((Number) number).longValue();
  }

  /** The commonest key has a class of its own, which the JIT can tell at a call site. */
  static final class Int extends PrimitiveType {
    Int() {
      super(TypeKind.INT, "int");
    }

    @Override
    public boolean equal(Object left, Object right) {
      return (long) left == (long) right;
    }

    @Override
    public int compare(Object left, Object right) {
      return Ordering.of((long) left, (long) right);
    }
  }
}
