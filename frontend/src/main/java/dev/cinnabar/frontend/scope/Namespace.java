package dev.cinnabar.frontend.scope;

import java.util.Locale;

/** The kinds of name that declarations can mention. Each is resolved without regard to types. */
public enum Namespace {
  TYPE,
  INST,
  MODE,
  TYPECLASS;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
