package dev.cinnabar.runtime;

/** An exception that Mercury code threw and did not catch. */
public abstract class MercuryException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  protected MercuryException() {}

  /** The value that was thrown, in its Java form. That of a {@code software_error} is its text. */
  public abstract Object value();
}
