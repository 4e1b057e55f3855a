/** From the positions of the calls in a module's class to a map from its lines to Mercury's. */
@NullMarked
package dev.cinnabar.codegen.lines;

import org.jspecify.annotations.NullMarked;
