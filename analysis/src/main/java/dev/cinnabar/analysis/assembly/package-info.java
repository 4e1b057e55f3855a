/**
 * The last step of analysis: from checked goals to procedures. Scopes go, and every pruning of
 * solutions becomes a commit.
 */
@NullMarked
package dev.cinnabar.analysis.assembly;

import org.jspecify.annotations.NullMarked;
