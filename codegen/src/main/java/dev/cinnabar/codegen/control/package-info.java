/**
 * From the steps of a routine to statements. Every value gets a variable and every path ends in a
 * jump, which is simple to get right; tidying makes it pleasant to read.
 */
@NullMarked
package dev.cinnabar.codegen.control;

import org.jspecify.annotations.NullMarked;
