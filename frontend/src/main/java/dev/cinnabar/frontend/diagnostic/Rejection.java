package dev.cinnabar.frontend.diagnostic;

/** Abandons one item or clause. The pass that threw it catches it, reports it and goes on. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  public Rejection(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
