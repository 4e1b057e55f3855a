package dev.cinnabar.runtime.internal;

/** Lets generated code switch on a {@code long}, which Java cannot. */
public final class Switches {
  private Switches() {}

  /** The value as an {@code int}, or the least one, which no case has, if it does not fit. */
  public static int narrow(long value) {
    return (int) value == value ? (int) value : Integer.MIN_VALUE;
  }
}
