/** Runs the twins that are written in Prolog. */
@NullMarked
package dev.cinnabar.benchmarks.prolog;

import org.jspecify.annotations.NullMarked;
