/**
 * Fits routines to the JVM, which has no tail calls and limits the size of a method. These passes
 * run even without optimisation, since programs rely on them to run at all.
 */
@NullMarked
package dev.cinnabar.codegen.fitting;

import org.jspecify.annotations.NullMarked;
