package dev.cinnabar.routines.form;

import dev.cinnabar.frontend.symbol.Symbol;
import dev.cinnabar.frontend.term.IntegerType;

/** How values are held: a type without its arguments. */
public sealed interface Shape {
  <R> R accept(Visitor<R> visitor);

  /** Handles every kind, so that a new one is a compile error until it is handled too. */
  interface Visitor<R> {
    R visit(Basic basic);

    R visit(Union union);

    R visit(Dictionary dictionary);

    R visit(Generic generic);
  }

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
    OBJECT;

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A discriminated union with classes of its own. It is never a subtype. */
  record Union(Symbol type) implements Shape {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The proof of a class constraint. */
  record Dictionary(Symbol typeClass) implements Shape {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A boxed value. The name lets inlining and specialisation find a better shape for it. */
  record Generic(String variable) implements Shape {

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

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
