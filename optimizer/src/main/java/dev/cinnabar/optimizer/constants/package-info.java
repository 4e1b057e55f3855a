/** Builds small ground terms once, in code that is not otherwise optimised. */
@NullMarked
package dev.cinnabar.optimizer.constants;

import org.jspecify.annotations.NullMarked;
