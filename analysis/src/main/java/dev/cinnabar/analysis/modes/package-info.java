/**
 * Mode analysis: typed clauses in, one moded procedure for each mode out. It interprets each clause
 * over insts. A conjunct that cannot run yet is delayed, and is woken when another has dealt with a
 * variable that it waits for; what is still delayed at the end is the mode error.
 */
@NullMarked
package dev.cinnabar.analysis.modes;

import org.jspecify.annotations.NullMarked;
