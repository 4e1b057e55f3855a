/**
 * The grammar of the format strings of {@code string.format}, for the passes that check a call or
 * take it apart. The library has an interpreter of its own, which a test holds to this one.
 */
@NullMarked
package dev.cinnabar.frontend.format;

import org.jspecify.annotations.NullMarked;
