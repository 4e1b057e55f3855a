/**
 * Ownership and reuse. In come optimised routines; out go routines in which a dead cell is
 * overwritten by the next one that is built, and copies of routines for the callers that own their
 * arguments. Afterwards a cell can change, so no later pass may move the read of a field past an
 * update or a call. {@link dev.cinnabar.optimizer.reuse.Reuse} has an example.
 */
@NullMarked
package dev.cinnabar.optimizer.reuse;

import org.jspecify.annotations.NullMarked;
