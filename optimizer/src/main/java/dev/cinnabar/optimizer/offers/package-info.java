/**
 * Chooses the routines of a module that the other modules of its build may copy. Afterwards all
 * that those routines call can be called from outside.
 */
@NullMarked
package dev.cinnabar.optimizer.offers;

import org.jspecify.annotations.NullMarked;
