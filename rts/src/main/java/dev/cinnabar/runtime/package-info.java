/** What Java code sees of a running Mercury program. This package keeps its compatibility. */
@NullMarked
package dev.cinnabar.runtime;

import org.jspecify.annotations.NullMarked;
