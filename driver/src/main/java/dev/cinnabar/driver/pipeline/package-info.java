/** The passes in order, and {@link dev.cinnabar.driver.pipeline.Compiler}, which runs them. */
@NullMarked
package dev.cinnabar.driver.pipeline;

import org.jspecify.annotations.NullMarked;
