package dev.cinnabar.optimizer.reuse;

/**
 * How far an analysis of one module goes. {@code budget} is for the steps of all the versions that
 * are not plain. No routine with more steps than {@code sizeLimit} is seen into, since the cost is
 * quadratic at worst. Unless it {@code tracesCauses}, they mean nothing outside the routine where
 * they arose.
 */
record Effort(int budget, int sizeLimit, boolean tracesCauses) {
  /** Enough for the small readers and builders that others call. */
  static final Effort PROMISING = new Effort(300, 120, false);

  static final Effort REUSING = new Effort(2500, 1000, false);
  static final Effort EXPLAINING = new Effort(REUSING.budget, REUSING.sizeLimit, true);
}
