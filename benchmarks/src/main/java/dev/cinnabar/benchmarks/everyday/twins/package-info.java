/**
 * The everyday programs as a Java team would write them, with the JDK's mutable collections, arrays
 * and mutable objects. None of them changes its input.
 */
@NullMarked
package dev.cinnabar.benchmarks.everyday.twins;

import org.jspecify.annotations.NullMarked;
