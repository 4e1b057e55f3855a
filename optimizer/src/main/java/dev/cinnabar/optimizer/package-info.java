/**
 * From routines to simpler and faster routines. No pass drops, repeats or reorders a call that may
 * have effects, throw or never end.
 */
@NullMarked
package dev.cinnabar.optimizer;

import org.jspecify.annotations.NullMarked;
