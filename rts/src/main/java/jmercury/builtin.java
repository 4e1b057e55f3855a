package jmercury;

import jmercury.runtime.MercuryEnum;

/** The constants of {@code builtin.comparison_result}. */
public final class builtin {
  public static final Comparison_result_0 COMPARE_EQUAL = new Comparison_result_0(0);
  public static final Comparison_result_0 COMPARE_LESS = new Comparison_result_0(1);
  public static final Comparison_result_0 COMPARE_GREATER = new Comparison_result_0(2);

  private builtin() {}

  /** A {@code builtin.comparison_result}. */
  public static final class Comparison_result_0 extends MercuryEnum {
    private Comparison_result_0(int ordinal) {
      super(ordinal);
    }
  }
}
