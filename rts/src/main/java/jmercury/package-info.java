/**
 * The names that the reference manual gives to Java foreign code, so that existing bindings
 * compile. Values take these forms as they enter a {@code foreign_proc}, and lose them as they
 * leave it.
 */
@NullMarked
package jmercury;

import org.jspecify.annotations.NullMarked;
