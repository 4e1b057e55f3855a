/**
 * The half of unique modes that needs determinisms. Mode analysis has shown that a destroyed value
 * is not used later on; this pass shows that it is not used on backtracking either.
 */
@NullMarked
package dev.cinnabar.analysis.uniqueness;

import org.jspecify.annotations.NullMarked;
