/**
 * Finds the modules that a build must compile: the user's files, what they import, and the modules
 * of jars that have gone stale.
 */
@NullMarked
package dev.cinnabar.driver.loading;

import org.jspecify.annotations.NullMarked;
