/**
 * The leaves of the standard library: what its Mercury modules ask of the JDK. These classes take
 * and return primitives, strings and their own types. A failure that Mercury reports as a value
 * comes back as a message, which is empty on success.
 */
@NullMarked
package dev.cinnabar.library.internal.jdk;

import org.jspecify.annotations.NullMarked;
