package dev.cinnabar.frontend.diagnostic;

import dev.cinnabar.frontend.source.Span;

/** Abandons one item or clause. The pass that threw it catches it, reports it and goes on. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  static final Diagnostic CONSEQUENCE = Diagnostic.error(Span.NONE, "follows from another error");

  private final transient Diagnostic diagnostic;

  public Rejection(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  /** Abandons something that depends on a mistake which has its message already. */
  public static Rejection consequence() {
    return new Rejection(CONSEQUENCE);
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
