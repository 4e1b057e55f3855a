/**
 * The Java classes of a module: its methods, data, type descriptions, dictionaries and foreign
 * code.
 */
@NullMarked
package dev.cinnabar.codegen.classes;

import org.jspecify.annotations.NullMarked;
