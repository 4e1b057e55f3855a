/**
 * Prints procedures much as Mercury is written, and checks the invariants that every pass on them
 * must keep.
 */
@NullMarked
package dev.cinnabar.lowering.inspect;

import org.jspecify.annotations.NullMarked;
