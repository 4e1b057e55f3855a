/**
 * All that the stages after analysis know of the standard library by name. A test finds each of
 * these in the compiled library, so a name that changes there cannot be missed here.
 */
@NullMarked
package dev.cinnabar.routines.library;

import org.jspecify.annotations.NullMarked;
