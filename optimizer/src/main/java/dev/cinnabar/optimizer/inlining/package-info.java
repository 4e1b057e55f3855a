/** Decides which calls the simplifier replaces with the bodies of their callees. */
@NullMarked
package dev.cinnabar.optimizer.inlining;

import org.jspecify.annotations.NullMarked;
