package dev.cinnabar.routines.form;

/** An operation on the values of one primitive type. */
public enum Operator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  QUOTIENT,
  REMAINDER,
  NEGATE,
  AND,
  OR,
  XOR,
  COMPLEMENT,
  SHIFT_LEFT,
  SHIFT_RIGHT,
  MINIMUM,
  MAXIMUM,
  /** Gives the {@code int} that equals an {@code int32}. */
  WIDEN,
  /** Gives the {@code int32} that equals an {@code int}, which is known to fit. */
  NARROW,
  /** Gives a {@code comparison_result}. */
  COMPARE,
  EQUAL,
  LESS,
  LESS_OR_EQUAL,
  GREATER,
  GREATER_OR_EQUAL;

  /** Whether it has no output, and fails instead. */
  public boolean isTest() {
    return compareTo(EQUAL) >= 0;
  }
}
