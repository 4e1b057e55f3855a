/**
 * The state of the library that backtracking restores: references, arrays, logic variables and
 * their delayed goals. Each object belongs to one thread at a time, and saves itself on its trail.
 */
@NullMarked
package dev.cinnabar.library.internal.trailed;

import org.jspecify.annotations.NullMarked;
