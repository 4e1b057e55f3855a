/**
 * Bytes to text, and text to tokens (reference manual, "Tokens"). A malformed token is thrown as a
 * rejection, after which the lexer can go on behind it.
 */
@NullMarked
package dev.cinnabar.frontend.lexer;

import org.jspecify.annotations.NullMarked;
