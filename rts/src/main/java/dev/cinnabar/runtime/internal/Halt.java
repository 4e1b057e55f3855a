package dev.cinnabar.runtime.internal;

/** Ends the program quietly with its current exit status. No {@code try} goal catches it. */
public final class Halt extends Error {
  private static final long serialVersionUID = 1L;

  public Halt() {
    super(null, null, false, false);
  }
}
