/** Takes a constant format string apart at compile time. */
@NullMarked
package dev.cinnabar.optimizer.formats;

import org.jspecify.annotations.NullMarked;
