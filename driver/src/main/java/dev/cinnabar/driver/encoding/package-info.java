/**
 * Bytes as the compiler stores them: the primitives of its formats, hashes, and compressed files.
 */
@NullMarked
package dev.cinnabar.driver.encoding;

import org.jspecify.annotations.NullMarked;
