/** Removes the inputs that routines do not need, type_infos above all. */
@NullMarked
package dev.cinnabar.optimizer.inputs;

import org.jspecify.annotations.NullMarked;
