/**
 * Adds choice points. Afterwards, whatever execution backtracks into or catches an exception from
 * finds the trailed state as it left it.
 */
@NullMarked
package dev.cinnabar.lowering.trailing;

import org.jspecify.annotations.NullMarked;
