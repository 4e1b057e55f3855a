/**
 * Clauses: the form that type checking takes. There are no state variables, DCGs, field syntax or
 * quantified names left. Terms are still nested, because only their types tell a function from a
 * constructor, and so what is evaluated first.
 */
@NullMarked
package dev.cinnabar.frontend.clause;

import org.jspecify.annotations.NullMarked;
