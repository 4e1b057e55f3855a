/**
 * Keeps the results of stages between builds, and knows whether what a result was made from still
 * holds.
 */
@NullMarked
package dev.cinnabar.driver.cache;

import org.jspecify.annotations.NullMarked;
