/**
 * One forward walk that propagates what is known, decides tests, and inlines or specialises calls.
 */
@NullMarked
package dev.cinnabar.optimizer.simplification;

import org.jspecify.annotations.NullMarked;
