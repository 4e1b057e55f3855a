package dev.cinnabar.runtime.internal;

/** A value whose type has no class in the Java API. */
final class Opaque extends Wrapper<Opaque> {
  private static final long serialVersionUID = 1L;

  Opaque(TypedValue held) {
    super(held);
  }
}
