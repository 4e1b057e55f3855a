/** Tabled queries against SWI-Prolog's, and how their memory grows. */
@NullMarked
package dev.cinnabar.benchmarks.tabling;

import org.jspecify.annotations.NullMarked;
