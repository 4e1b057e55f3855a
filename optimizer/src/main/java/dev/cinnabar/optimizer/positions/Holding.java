package dev.cinnabar.optimizer.positions;

import org.jspecify.annotations.Nullable;

/** What a local is known to hold. The start of a piece is given if it is the same on every path. */
record Holding(Kind kind, @Nullable Place start) {
  /** In the order in which the analysis can come to them. */
  enum Kind {
    /** No binding has been seen. */
    UNSEEN,
    /** The empty list, which can be either of the next two. */
    EMPTY,
    /** The characters from some position to the end. It is held as that position. */
    REST,
    /** A new list of the characters between two positions. It is held as those. */
    PIECE,
    /** Anything else, held as it always was. */
    OTHER
  }

  static final Holding UNSEEN = new Holding(Kind.UNSEEN, null);
  static final Holding EMPTY = new Holding(Kind.EMPTY, null);
  static final Holding REST = new Holding(Kind.REST, null);
  static final Holding OTHER = new Holding(Kind.OTHER, null);

  static Holding piece(@Nullable Place start) {
    return new Holding(Kind.PIECE, start);
  }

  boolean isRest() {
    return kind == Kind.REST;
  }

  boolean isPiece() {
    return kind == Kind.PIECE;
  }

  boolean isPositions() {
    return isRest() || isPiece();
  }

  Holding join(Holding other) {
    if (equals(other)
        || other.kind == Kind.UNSEEN
        || (other.kind == Kind.EMPTY && kind != Kind.UNSEEN)) {
      return this;
    } else if (kind == Kind.UNSEEN || kind == Kind.EMPTY) {
      return other;
    }
    return isPiece() && other.isPiece() ? piece(null) : OTHER;
  }
}
