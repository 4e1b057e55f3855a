/**
 * From routines to simpler and faster routines, across all the modules of a compilation. No pass on
 * routines drops, repeats or reorders a call that may have effects, throw or never end. Hoisting
 * runs on procedures, whose purity is still known.
 */
@NullMarked
package dev.cinnabar.optimizer;

import org.jspecify.annotations.NullMarked;
