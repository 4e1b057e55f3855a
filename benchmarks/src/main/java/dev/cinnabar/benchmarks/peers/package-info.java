/** Times the standard library against the nearest Java library, side by side in one run. */
@NullMarked
package dev.cinnabar.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
