package dev.cinnabar.runtime.internal;

import dev.cinnabar.runtime.MercuryException;

/** A mistake that the runtime finds. Mercury code catches it as a {@code software_error}. */
public final class SoftwareError extends MercuryException {
  private static final long serialVersionUID = 1L;

  private final String text;

  public SoftwareError(String text) {
    this.text = text;
  }

  /** For the place after a goal that has no solution, which only a false promise can reach. */
  public static SoftwareError unreachable() {
    return new SoftwareError("a procedure did not keep to its declared determinism");
  }

  @Override
  public Object value() {
    return text;
  }

  @Override
  public String getMessage() {
    return text;
  }
}
