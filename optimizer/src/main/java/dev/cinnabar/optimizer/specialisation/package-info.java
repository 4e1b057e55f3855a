/** Copies a routine for the closures, types, instances and cells that a call is known to pass. */
@NullMarked
package dev.cinnabar.optimizer.specialisation;

import org.jspecify.annotations.NullMarked;
