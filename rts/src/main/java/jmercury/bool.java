package jmercury;

import jmercury.runtime.MercuryEnum;

/** The constants of {@code bool.bool}. */
public final class bool {
  public static final Bool_0 NO = new Bool_0(0);
  public static final Bool_0 YES = new Bool_0(1);

  private bool() {}

  /** A {@code bool.bool}. */
  public static final class Bool_0 extends MercuryEnum {
    private Bool_0(int ordinal) {
      super(ordinal);
    }
  }
}
