/** The Maven goals. Their names and parameters are the contract; the classes are not. */
@NullMarked
package dev.cinnabar.maven;

import org.jspecify.annotations.NullMarked;
