/**
 * Switch detection. Afterwards, disjuncts that begin by testing one bound variable against
 * different functors are the cases of a switch, and a test that a switch has made cannot fail.
 */
@NullMarked
package dev.cinnabar.analysis.switches;

import org.jspecify.annotations.NullMarked;
