/** Runs code that walks the list of a string's characters over positions in the string instead. */
@NullMarked
package dev.cinnabar.optimizer.positions;

import org.jspecify.annotations.NullMarked;
