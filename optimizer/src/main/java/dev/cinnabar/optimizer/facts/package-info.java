/** What is known of each local at one point of a routine. */
@NullMarked
package dev.cinnabar.optimizer.facts;

import org.jspecify.annotations.NullMarked;
