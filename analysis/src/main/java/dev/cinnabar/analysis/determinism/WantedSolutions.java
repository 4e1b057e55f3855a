package dev.cinnabar.analysis.determinism;

import dev.cinnabar.frontend.mode.Determinism;
import dev.cinnabar.frontend.source.Span;

/**
 * Whether only the first solution of a goal is wanted. If all are, {@code retriedBy} is the later
 * goal whose failure would ask for more, or is unknown if it is the caller that would.
 */
record WantedSolutions(boolean firstOnly, Span retriedBy) {
  static final WantedSolutions FIRST = new WantedSolutions(true, Span.NONE);
  static final WantedSolutions ALL = new WantedSolutions(false, Span.NONE);

  static WantedSolutions ofBody(Determinism declared) {
    return declared.solutions() == Determinism.Solutions.FIRST_OF_MANY ? FIRST : ALL;
  }

  /** The context of a goal that, in this context, is followed by another. */
  WantedSolutions before(Determined next) {
    return next.determinism().canFail() ? new WantedSolutions(false, next.goal().span()) : this;
  }
}
