/**
 * Procedures: one for each mode of a predicate. Goals run in the order written, each variable is
 * bound at most once on any path and before it is used, and every pruning of solutions is explicit.
 */
@NullMarked
package dev.cinnabar.analysis.procedure;

import org.jspecify.annotations.NullMarked;
