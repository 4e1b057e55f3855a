/** Fully qualified names: small values, apart from the facts about what they name. */
@NullMarked
package dev.cinnabar.frontend.symbol;

import org.jspecify.annotations.NullMarked;
