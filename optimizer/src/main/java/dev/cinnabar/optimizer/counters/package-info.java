/** Gives a loop that counts through arrays or strings a copy whose indexes are 32-bit numbers. */
@NullMarked
package dev.cinnabar.optimizer.counters;

import org.jspecify.annotations.NullMarked;
