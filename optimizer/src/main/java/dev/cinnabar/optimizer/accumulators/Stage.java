package dev.cinnabar.optimizer.accumulators;

/** What a local holds. Where paths join, the later stage counts. */
enum Stage {
  /** Anything but the accumulator. */
  PLAIN,

  /** A version of the accumulator. */
  OPEN,

  /** The list of its pieces, in order. Nothing more is added to that. */
  LISTED
}
