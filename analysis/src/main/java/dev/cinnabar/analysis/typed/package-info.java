/**
 * Typed clauses: the form that mode analysis takes. Every name denotes one thing, terms are flat,
 * equivalence types are expanded in full, and each variable has one type and one scope.
 */
@NullMarked
package dev.cinnabar.analysis.typed;

import org.jspecify.annotations.NullMarked;
