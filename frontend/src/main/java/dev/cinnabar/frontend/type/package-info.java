/** Types and class constraints, with every name resolved. */
@NullMarked
package dev.cinnabar.frontend.type;

import org.jspecify.annotations.NullMarked;
