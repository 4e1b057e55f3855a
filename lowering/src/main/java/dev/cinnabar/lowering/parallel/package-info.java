/**
 * Turns each parallel conjunction into a test for room, then either tasks with futures or its goals
 * in sequence. Afterwards no goal is parallel.
 */
@NullMarked
package dev.cinnabar.lowering.parallel;

import org.jspecify.annotations.NullMarked;
