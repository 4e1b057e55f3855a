/**
 * Determinism analysis: the manual's chapter of that name. Every goal gets a determinism, every
 * call a mode that suits its context, and every declaration, promise and requirement is checked.
 */
@NullMarked
package dev.cinnabar.analysis.determinism;

import org.jspecify.annotations.NullMarked;
