/** Terms: Mercury's syntax before any meaning is given to it. */
@NullMarked
package dev.cinnabar.frontend.term;

import org.jspecify.annotations.NullMarked;
