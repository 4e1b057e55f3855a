package dev.cinnabar.library.internal.jdk;

/** Decimal digits and the padding around them. */
public final class NumberText {
  private static final int MOST_DIGITS = 19;
  private static final int KEPT_RUNS = 81;
  private static final long[] POWERS = new long[MOST_DIGITS];
  private static final String[] SPACES = runsOf(" ");
  private static final String[] ZEROS = runsOf("0");

  static {
    POWERS[0] = 1;
    for (int exponent = 1; exponent < MOST_DIGITS; exponent++) {
      POWERS[exponent] = 10 * POWERS[exponent - 1];
    }
  }

  private NumberText() {}

  private static String[] runsOf(String unit) {
    String[] runs = new String[KEPT_RUNS];
    for (int count = 0; count < runs.length; count++) {
      runs[count] = unit.repeat(count);
    }
    return runs;
  }

  static long powerOfTen(int exponent) {
    return POWERS[exponent];
  }

  /** The length of a number in decimal, with its sign. */
  public static int width(long number) {
    if (number < 0) {
      return 1 + width(number == Long.MIN_VALUE ? Long.MAX_VALUE : -number);
    }
    int digits = 1;
    while (digits < MOST_DIGITS && number >= POWERS[digits]) {
      digits++;
    }
    return digits;
  }

  /** Empty for a negative count. */
  public static String spaces(long count) {
    return run(SPACES, count);
  }

  /** Empty for a negative count. */
  public static String zeros(long count) {
    return run(ZEROS, count);
  }

  private static String run(String[] kept, long count) {
    return count < KEPT_RUNS
        ? kept[(int) Math.max(count, 0)]
        : kept[1].repeat(Math.toIntExact(count));
  }

  /** The zeros go after any sign, which counts towards the width. */
  public static String zeroPadded(long number, long width) {
    String plain = Long.toString(number);
    if (plain.length() >= width) {
      return plain;
    }
    String zeros = zeros(width - plain.length());
    return number < 0 ? "-".concat(zeros).concat(plain.substring(1)) : zeros.concat(plain);
  }
}
