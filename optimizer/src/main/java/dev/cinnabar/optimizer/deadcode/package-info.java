/**
 * Removes the steps whose results nothing reads. Afterwards every total step that cannot fail is
 * needed.
 */
@NullMarked
package dev.cinnabar.optimizer.deadcode;

import org.jspecify.annotations.NullMarked;
