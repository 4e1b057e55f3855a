/** Translation as one step of a build tool, which does nothing when nothing has changed. */
@NullMarked
package dev.cinnabar.driver.build;

import org.jspecify.annotations.NullMarked;
