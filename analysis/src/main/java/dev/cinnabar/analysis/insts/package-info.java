/**
 * The abstract domain of mode analysis: instantiatedness trees with every name expanded, their
 * order, and their meets and joins. A recursive inst is a cyclic graph, so every walk remembers
 * where it has been.
 */
@NullMarked
package dev.cinnabar.analysis.insts;

import org.jspecify.annotations.NullMarked;
