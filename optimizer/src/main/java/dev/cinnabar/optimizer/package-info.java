/**
 * From routines to simpler and faster routines, across all the modules of a compilation. No pass
 * drops, repeats or reorders a call, since it may have effects, throw or never end.
 */
@NullMarked
package dev.cinnabar.optimizer;

import org.jspecify.annotations.NullMarked;
