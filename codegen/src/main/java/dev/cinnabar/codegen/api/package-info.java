/**
 * The Java API of a module: a class whose static methods and nested classes stand for what the
 * module exports. Its names and signatures keep their compatibility; what it calls does not.
 */
@NullMarked
package dev.cinnabar.codegen.api;

import org.jspecify.annotations.NullMarked;
