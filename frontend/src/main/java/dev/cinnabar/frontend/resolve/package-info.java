/**
 * Items to declarations. Every name in a declaration is resolved, every declaration is checked, and
 * each predicate has its clauses, still as terms. What a declaration implies, such as a mutable's
 * accessors, is declared as ordinary predicates, with an {@link
 * dev.cinnabar.frontend.resolve.ImpliedClause} that says what each must do.
 */
@NullMarked
package dev.cinnabar.frontend.resolve;

import org.jspecify.annotations.NullMarked;
