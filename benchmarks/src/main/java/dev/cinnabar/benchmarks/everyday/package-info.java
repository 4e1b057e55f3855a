/**
 * Times everyday programs in plain Mercury against Java with mutable collections. Each input is
 * made from a seed in the twin's types, and converted to a Mercury value before the timing starts.
 */
@NullMarked
package dev.cinnabar.benchmarks.everyday;

import org.jspecify.annotations.NullMarked;
