/**
 * A view of foreign Java text as tokens, for the few questions that the compiler asks of it. Only
 * javac parses that text.
 */
@NullMarked
package dev.cinnabar.frontend.foreign;

import org.jspecify.annotations.NullMarked;
