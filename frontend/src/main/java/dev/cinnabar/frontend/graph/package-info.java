/** Algorithms on graphs, for any pass that needs them. */
@NullMarked
package dev.cinnabar.frontend.graph;

import org.jspecify.annotations.NullMarked;
