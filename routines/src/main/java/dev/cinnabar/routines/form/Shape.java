package dev.cinnabar.routines.form;

import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.IntegerType;

/** How values are held: a type without its arguments. */
public sealed interface Shape {
  /** The shapes that no declaration makes. Characters and enumerations are {@code INT}. */
  enum Basic implements Shape {
    /** A type with one value, such as the state of the world. Nothing holds it. */
    ERASED,
    BOOLEAN,
    BYTE,
    SHORT,
    CHAR,
    INT,
    LONG,
    FLOAT,
    DOUBLE,
    STRING,
    TUPLE,
    CLOSURE,
    TYPE_INFO,
    TABLE,
    OBJECT
  }

  /** A discriminated union with classes of its own. It is never a subtype. */
  record Union(Symbol type) implements Shape {}

  /** The proof of a class constraint. */
  record Dictionary(Symbol typeClass) implements Shape {}

  /** A boxed value. The name lets inlining and specialisation find a better shape for it. */
  record Generic(String variable) implements Shape {}

  default boolean isErased() {
    return this == Basic.ERASED;
  }

  /** Whether Java has a primitive type for it, or needs none. */
  default boolean isPrimitive() {
    return this instanceof Basic basic && basic.compareTo(Basic.DOUBLE) <= 0;
  }

  /** Whether any boxed value fits. */
  default boolean isUnknown() {
    return this == Basic.OBJECT || this instanceof Generic;
  }

  static Shape of(IntegerType type) {
    return switch (type.bits()) {
      case 8 -> Basic.BYTE;
      case 16 -> Basic.SHORT;
      case 32 -> Basic.INT;
      default -> Basic.LONG;
    };
  }
}
