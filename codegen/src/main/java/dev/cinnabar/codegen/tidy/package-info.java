/**
 * From statements in which every value has a variable and every path ends in a jump, to the Java
 * that a person would write, and then to its text.
 */
@NullMarked
package dev.cinnabar.codegen.tidy;

import org.jspecify.annotations.NullMarked;
