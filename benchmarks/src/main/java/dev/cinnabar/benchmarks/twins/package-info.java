/**
 * The benchmarks as a careful Java programmer would write them: the same algorithms on the same
 * immutable structures, with unboxed fields, loops, and no closures.
 */
@NullMarked
package dev.cinnabar.benchmarks.twins;

import org.jspecify.annotations.NullMarked;
