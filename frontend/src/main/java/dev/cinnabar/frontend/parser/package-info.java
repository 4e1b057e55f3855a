/**
 * Tokens to terms, and terms back to text (reference manual, "Terms" and "Builtin operators"). An
 * item with a syntax error gives one message and is skipped.
 */
@NullMarked
package dev.cinnabar.frontend.parser;

import org.jspecify.annotations.NullMarked;
