package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.routines.form.Position;

/**
 * An update of a value of some type that makes a copy, and why. If a procedure of the library makes
 * it, the place is that of the call.
 */
public record Copying(Position where, String type, Cause cause) {}
