/**
 * Checks the claims of the reuse pass, in tests. It runs each path of a routine on a heap of
 * symbolic cells, and so has no liveness, no fixpoint and no code in common with that pass: it only
 * reads the records that the pass hands over.
 */
@NullMarked
package dev.cinnabar.optimizer.reusecheck;

import org.jspecify.annotations.NullMarked;
