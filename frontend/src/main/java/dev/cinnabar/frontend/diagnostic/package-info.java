/** What the compiler tells its user about a program. Each pass keeps its wording in one class. */
@NullMarked
package dev.cinnabar.frontend.diagnostic;

import org.jspecify.annotations.NullMarked;
