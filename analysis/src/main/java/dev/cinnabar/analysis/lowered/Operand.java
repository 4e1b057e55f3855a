package dev.cinnabar.analysis.lowered;

/** What a step can read. */
public sealed interface Operand permits Local, Constant {
  Shape shape();
}
