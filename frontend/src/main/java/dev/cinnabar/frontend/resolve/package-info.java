/**
 * Items to declarations. Every name in a declaration is resolved, every declaration is checked, and
 * each predicate has its clauses, still as terms. What a declaration implies, such as a mutable's
 * accessors or an instance's methods, becomes ordinary predicates with generated clauses.
 */
@NullMarked
package dev.cinnabar.frontend.resolve;

import org.jspecify.annotations.NullMarked;
