/** Diagnostics to the text that a user reads: place, message, source excerpts and hints. */
@NullMarked
package dev.cinnabar.frontend.render;

import org.jspecify.annotations.NullMarked;
