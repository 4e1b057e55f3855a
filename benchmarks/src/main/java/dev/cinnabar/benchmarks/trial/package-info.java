/** Runs JMH in the same way for every table. */
@NullMarked
package dev.cinnabar.benchmarks.trial;

import org.jspecify.annotations.NullMarked;
