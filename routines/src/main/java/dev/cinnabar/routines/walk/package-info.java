/** Questions about routines, and ways to copy and rewrite them, that several passes share. */
@NullMarked
package dev.cinnabar.routines.walk;

import org.jspecify.annotations.NullMarked;
