package dev.cinnabar.analysis.determinism;

import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.source.Span;

/**
 * Whether only the first solution of a goal is wanted. If all are, {@code retriedBy} is the later
 * goal whose failure would ask for more, or is unknown if it is the caller that would.
 */
record Context(boolean firstOnly, Span retriedBy) {
  static final Context FIRST = new Context(true, Span.NONE);
  static final Context ALL = new Context(false, Span.NONE);

  static Context ofBody(Determinism declared) {
    return declared.solutions() == Determinism.Solutions.FIRST_OF_MANY ? FIRST : ALL;
  }

  /** The context of a goal that, in this context, is followed by another. */
  Context before(Determined next) {
    return next.determinism().canFail() ? new Context(false, next.goal().span()) : this;
  }
}
