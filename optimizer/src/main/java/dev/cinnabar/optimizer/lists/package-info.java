/** Joins the loop that builds a list to the loop that takes it apart. */
@NullMarked
package dev.cinnabar.optimizer.lists;

import org.jspecify.annotations.NullMarked;
