package dev.cinnabar.runtime.internal;

/** A read-only Java collection over a Mercury one. */
interface View {
  TypedValue held();
}
