/**
 * Clauses to typed clauses. A walk over each clause unifies what it can and leaves overloaded names
 * as open choices; propagation narrows those, and a search settles the few that remain. Then purity
 * is checked and the terms are flattened.
 */
@NullMarked
package dev.cinnabar.analysis.types;

import org.jspecify.annotations.NullMarked;
