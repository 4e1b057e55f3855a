/**
 * Moves a call with the same result in every iteration out of a recursion. It runs on procedures,
 * whose purity is still known.
 */
@NullMarked
package dev.cinnabar.lowering.hoisting;

import org.jspecify.annotations.NullMarked;
