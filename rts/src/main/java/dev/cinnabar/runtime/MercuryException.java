package dev.cinnabar.runtime;

/** An exception that Mercury code threw and did not catch. */
public abstract class MercuryException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  protected MercuryException() {}

  /** The value that was thrown. */
  public abstract Object value();
}
