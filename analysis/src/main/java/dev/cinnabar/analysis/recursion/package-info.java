/** The check behind {@code pragma require_tail_recursion}. It changes nothing. */
@NullMarked
package dev.cinnabar.analysis.recursion;

import org.jspecify.annotations.NullMarked;
