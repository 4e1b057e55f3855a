/**
 * Writes the clauses that declarations imply, from the descriptions that resolution left of them.
 * Afterwards a predicate is defined by clauses and native bodies alone, and later passes check and
 * compile an implied one like any other.
 */
@NullMarked
package dev.cinnabar.frontend.imply;

import org.jspecify.annotations.NullMarked;
