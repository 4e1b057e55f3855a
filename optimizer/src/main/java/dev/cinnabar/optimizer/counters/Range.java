package dev.cinnabar.optimizer.counters;

import dev.cinnabar.routines.form.Operator;

/**
 * The numbers that a value lies between, both included. Those of an {@code int32} cannot overflow
 * here.
 */
record Range(long least, long most) {
  static Range of(long only) {
    return new Range(only, only);
  }

  /** The range of a sum, a difference or a product. */
  static Range of(Operator operator, Range left, Range right) {
    return switch (operator) {
      case ADD -> new Range(left.least + right.least, left.most + right.most);
      case SUBTRACT -> new Range(left.least - right.most, left.most - right.least);
      case MULTIPLY ->
          of(left.least * right.least)
              .or(of(left.least * right.most))
              .or(of(left.most * right.least))
              .or(of(left.most * right.most));
      default -> throw new IllegalArgumentException(operator + " has no range");
    };
  }

  boolean fitsInt32() {
    return least == (int) least && most == (int) most;
  }

  Range or(Range other) {
    return new Range(Math.min(least, other.least), Math.max(most, other.most));
  }

  /** An empty range belongs to a path that is never taken, and any other serves as well. */
  Range within(long low, long high) {
    return low > most || high < least
        ? this
        : new Range(Math.max(least, low), Math.min(most, high));
  }
}
