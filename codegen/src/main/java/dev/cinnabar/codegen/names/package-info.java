/**
 * From Mercury's names to Java's. The mapping is the same in every run and for every importer, and
 * no two classes differ only in case.
 */
@NullMarked
package dev.cinnabar.codegen.names;

import org.jspecify.annotations.NullMarked;
