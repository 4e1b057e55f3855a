/** From routines to Java source. {@link dev.cinnabar.codegen.CodeGenerator} is the way in. */
@NullMarked
package dev.cinnabar.codegen;

import org.jspecify.annotations.NullMarked;
