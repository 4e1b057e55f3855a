/** Decides which methods hand a carrier of outputs down to those that they call. */
@NullMarked
package dev.cinnabar.codegen.outputs;

import org.jspecify.annotations.NullMarked;
