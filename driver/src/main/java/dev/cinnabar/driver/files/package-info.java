/** The compiler's dealings with the file system: finding and reading modules, writing results. */
@NullMarked
package dev.cinnabar.driver.files;

import org.jspecify.annotations.NullMarked;
