package jmercury.runtime;

import org.jspecify.annotations.Nullable;

/** Receives one output of an exported procedure. */
public final class Ref<T> {
  public @Nullable T val;

  /** Holds nothing until the procedure succeeds. */
  public Ref() {}
}
