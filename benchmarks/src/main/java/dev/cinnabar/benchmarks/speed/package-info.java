/** Times generated code against its hand-written twin, side by side in one run. */
@NullMarked
package dev.cinnabar.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
