/** Programs with parallel conjunctions against the same programs without. */
@NullMarked
package dev.cinnabar.benchmarks.parallel;

import org.jspecify.annotations.NullMarked;
