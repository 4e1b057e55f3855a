/** The cost of calling Mercury through the Java API. */
@NullMarked
package dev.cinnabar.benchmarks.api;

import org.jspecify.annotations.NullMarked;
