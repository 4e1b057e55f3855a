/** Writes out each turn of a fold over a short list whose cells are known. */
@NullMarked
package dev.cinnabar.optimizer.unrolling;

import org.jspecify.annotations.NullMarked;
