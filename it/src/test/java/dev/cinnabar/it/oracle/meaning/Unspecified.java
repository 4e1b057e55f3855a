package dev.cinnabar.it.oracle.meaning;

/** Ends a query whose answer the language leaves open, or which is too long for a quick test. */
public final class Unspecified extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unspecified() {
    super(null, null, false, false);
  }
}
