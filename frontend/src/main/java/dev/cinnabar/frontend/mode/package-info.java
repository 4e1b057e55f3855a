/** Insts, modes and determinisms as declared, with every name resolved. */
@NullMarked
package dev.cinnabar.frontend.mode;

import org.jspecify.annotations.NullMarked;
