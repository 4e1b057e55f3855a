/**
 * Moded goals: the form between mode analysis and procedures. Goals are in the order in which they
 * run and their data flow is known, but not yet their determinism; scopes and places are kept for
 * the checks that follow.
 */
@NullMarked
package dev.cinnabar.analysis.moded;

import org.jspecify.annotations.NullMarked;
