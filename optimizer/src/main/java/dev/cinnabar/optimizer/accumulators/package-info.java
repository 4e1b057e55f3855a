/** Holds a string, or a list that is being appended to, in a form to which adding is cheap. */
@NullMarked
package dev.cinnabar.optimizer.accumulators;

import org.jspecify.annotations.NullMarked;
