/**
 * What generated code and the library's foreign procedures call. It changes with the compiler.
 *
 * <p>A value of unknown type is boxed and never null, so that null can stand for failure.
 */
@NullMarked
package dev.cinnabar.runtime.internal;

import org.jspecify.annotations.NullMarked;
