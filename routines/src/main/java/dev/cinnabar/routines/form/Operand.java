package dev.cinnabar.routines.form;

/** What a step can read. */
public sealed interface Operand permits Local, Constant {
  Shape shape();
}
