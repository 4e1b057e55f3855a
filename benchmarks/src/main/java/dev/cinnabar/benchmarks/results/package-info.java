/** Measured ratios as a table, as a CSV file, and as a chart. */
@NullMarked
package dev.cinnabar.benchmarks.results;

import org.jspecify.annotations.NullMarked;
