package dev.cinnabar.analysis.lowered;

/** An argument as foreign code sees it. {@code javaType} is what a foreign type's pragma says. */
public record ForeignVariable(String name, Passing passing, String javaType) {
  /** How the value differs between Mercury and foreign code. */
  public enum Passing {
    UNCHANGED,
    /** An {@code int}, which has 32 bits in foreign code. */
    NARROWED,
    /** A {@code uint}, which has 32 bits in foreign code. */
    NARROWED_UNSIGNED,
    /** A reference of a foreign type, which may be null in foreign code. */
    OPAQUE
  }
}
