/** The threads on which the compiler runs. */
@NullMarked
package dev.cinnabar.driver.threads;

import org.jspecify.annotations.NullMarked;
