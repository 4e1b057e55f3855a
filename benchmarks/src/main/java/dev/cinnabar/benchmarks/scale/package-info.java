/** Measures how the cost of compiling grows with the size of a source. */
@NullMarked
package dev.cinnabar.benchmarks.scale;

import org.jspecify.annotations.NullMarked;
