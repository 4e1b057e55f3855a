/** The checks that pragmas ask for, and that need the modes of calls. They change nothing. */
@NullMarked
package dev.cinnabar.analysis.pragmas;

import org.jspecify.annotations.NullMarked;
