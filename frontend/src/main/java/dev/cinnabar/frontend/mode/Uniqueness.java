package dev.cinnabar.frontend.mode;

/** How many references there may be to a value, from fewest to none that can be used. */
public enum Uniqueness {
  UNIQUE,
  MOSTLY_UNIQUE,
  SHARED,
  MOSTLY_CLOBBERED,
  CLOBBERED
}
