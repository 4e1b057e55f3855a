/**
 * Sends the calls of tabled procedures through their tables. Afterwards they are ordinary
 * procedures that call the library's {@code private_tabling}.
 */
@NullMarked
package dev.cinnabar.lowering.tabling;

import org.jspecify.annotations.NullMarked;
