/** A module after lowering: its routines, and what else its Java classes must hold. */
@NullMarked
package dev.cinnabar.routines.module;

import org.jspecify.annotations.NullMarked;
