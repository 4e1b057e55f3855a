package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.routines.form.Position;
import org.jspecify.annotations.Nullable;

/**
 * Why some cells are not owned. {@code where} is the step to blame, if that is known. For an {@link
 * Kind#INPUT}, the reason lies with whoever passed input number {@code input}.
 */
public record Cause(Kind kind, @Nullable Position where, int input) {
  /** What else can reach the cells. */
  public enum Kind {
    INPUT,
    USED_LATER,
    USED_TWICE,
    /** They have gone into another term, or have been overwritten. */
    GIVEN_AWAY,
    CONSTANT,
    CLOSURE,
    /** A goal that backtracks or catches exceptions reads them. */
    SEARCH,
    /** Foreign code, a mutable, a table, a map or a call that cannot be seen into has met them. */
    UNKNOWN_CODE,
    /** They come from a caller that cannot be seen. */
    UNKNOWN_CALLER,
    /** They come to a routine that is called through a closure. */
    THROUGH_CLOSURE,
    /** They are a map or a set that is needed as it was. */
    OLD_VERSION,
    TOO_DEEP
  }

  public static Cause of(Kind kind, @Nullable Position where) {
    return new Cause(kind, where, -1);
  }

  static Cause ofInput(int input) {
    return new Cause(Kind.INPUT, null, input);
  }
}
