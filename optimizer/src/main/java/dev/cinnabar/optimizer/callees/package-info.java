/**
 * What the passes know of the routines that a routine calls, and the copies that they make of them.
 */
@NullMarked
package dev.cinnabar.optimizer.callees;

import org.jspecify.annotations.NullMarked;
