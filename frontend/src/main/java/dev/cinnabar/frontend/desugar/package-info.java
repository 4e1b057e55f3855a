/** The terms of clauses to goals and expressions: every abbreviation of the manual is expanded. */
@NullMarked
package dev.cinnabar.frontend.desugar;

import org.jspecify.annotations.NullMarked;
