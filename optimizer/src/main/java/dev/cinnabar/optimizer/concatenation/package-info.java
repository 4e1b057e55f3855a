/** Makes one concatenation of a chain of them, so that the strings between are never made. */
@NullMarked
package dev.cinnabar.optimizer.concatenation;

import org.jspecify.annotations.NullMarked;
