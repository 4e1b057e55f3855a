package dev.cinnabar.codegen.api;

/** Says why a procedure or a field has no place in the Java API. */
final class NotOffered extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NotOffered(String reason) {
    super(reason, null, false, false);
  }
}
