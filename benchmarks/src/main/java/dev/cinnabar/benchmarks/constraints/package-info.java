/** The finite-domain solver against SWI-Prolog's {@code clpfd}. */
@NullMarked
package dev.cinnabar.benchmarks.constraints;

import org.jspecify.annotations.NullMarked;
