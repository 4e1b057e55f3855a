/** Writes the calls of the library's private modules that the expansions of goals add. */
@NullMarked
package dev.cinnabar.lowering.support;

import org.jspecify.annotations.NullMarked;
