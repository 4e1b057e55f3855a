/** The part of the reference manual's Java interface that belongs to no library module. */
@NullMarked
package jmercury.runtime;

import org.jspecify.annotations.NullMarked;
