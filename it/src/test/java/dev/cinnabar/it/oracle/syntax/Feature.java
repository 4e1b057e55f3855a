package dev.cinnabar.it.oracle.syntax;

/**
 * A part of the language that a batch or a program uses or leaves alone. Leaving some out makes the
 * others more frequent, and tests the code that the compiler writes when it has no need of them.
 */
public enum Feature {
  USER_TYPES,
  SUBTYPES,
  FLOATS,
  SIZED_INTEGERS,
  STRINGS,
  EXISTENTIALS,
  USER_EQUALITY,
  ARRAYS,
  MAPS,
  POLYMORPHISM,
  EXCEPTIONS,
  COMMITTED_CHOICE,
  STATE,
  MUTABLES,
  LOGIC_VARIABLES,
  MEMO,
  MINIMAL_MODEL,
  PARALLELISM,
  OLD_VERSIONS
}
