/** Proofs of type class constraints, for the type checker to demand and for lowering to build. */
@NullMarked
package dev.cinnabar.analysis.classes;

import org.jspecify.annotations.NullMarked;
