/**
 * Finds which goals can touch the trail or meet an incomplete table, across modules. Only those
 * goals get code for it, so a program that uses neither pays nothing.
 */
@NullMarked
package dev.cinnabar.lowering.effects;

import org.jspecify.annotations.NullMarked;
