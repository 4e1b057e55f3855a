/** The list of passes, and how each is run on many modules at once, checked and printed. */
@NullMarked
package dev.cinnabar.driver.pipeline;

import org.jspecify.annotations.NullMarked;
