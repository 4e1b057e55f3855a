package dev.cinnabar.runtime.internal;

/** The standard ordering of primitive values, as ordinals of {@code builtin.comparison_result}. */
public final class Ordering {
  public static final int EQUAL = 0;
  public static final int LESS = 1;
  public static final int GREATER = 2;

  private Ordering() {}

  public static int of(long left, long right) {
    return left < right ? LESS : left == right ? EQUAL : GREATER;
  }

  public static int ofUnsigned(long left, long right) {
    return of(left + Long.MIN_VALUE, right + Long.MIN_VALUE);
  }

  public static int of(double left, double right) {
    if (left < right) {
      return LESS;
    } else if (left > right) {
      return GREATER;
    } else if (left == right) {
      return EQUAL;
    }
    throw new SoftwareError("cannot compare a float that is not a number");
  }

  public static int of(String left, String right) {
    return of(left.compareTo(right), 0);
  }
}
