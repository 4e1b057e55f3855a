/** Prints routines, and checks the invariants that every pass on them must keep. */
@NullMarked
package dev.cinnabar.routines.inspect;

import org.jspecify.annotations.NullMarked;
