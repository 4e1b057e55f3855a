package dev.cinnabar.runtime.internal;

/** What sort of thing a type is. */
public enum TypeKind {
  UNION,
  TUPLE,
  INT,
  INT8,
  INT16,
  INT32,
  INT64,
  UINT,
  UINT8,
  UINT16,
  UINT32,
  UINT64,
  FLOAT,
  STRING,
  CHARACTER,
  PREDICATE,
  FUNCTION,
  FOREIGN,
  VOID,
  UNIVERSAL_VARIABLE,
  EXISTENTIAL_VARIABLE
}
