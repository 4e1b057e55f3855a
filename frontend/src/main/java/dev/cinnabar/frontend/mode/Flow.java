package dev.cinnabar.frontend.mode;

/** Which way an argument's value goes. One that is partly bound on entry is an input. */
public enum Flow {
  IN,
  OUT,
  UNUSED
}
