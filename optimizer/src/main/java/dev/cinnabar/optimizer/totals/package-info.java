/** Gives a running total to a recursion that adds to its own result, so that it becomes a loop. */
@NullMarked
package dev.cinnabar.optimizer.totals;

import org.jspecify.annotations.NullMarked;
