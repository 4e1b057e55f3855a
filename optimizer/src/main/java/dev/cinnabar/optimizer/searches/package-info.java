/**
 * Joins a generator to the goals that test its solutions, so that a search runs as nested loops.
 */
@NullMarked
package dev.cinnabar.optimizer.searches;

import org.jspecify.annotations.NullMarked;
