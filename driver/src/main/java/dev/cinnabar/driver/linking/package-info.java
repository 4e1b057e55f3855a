/**
 * Works out the facts that a module guarantees, and those of other modules that its code relies on.
 */
@NullMarked
package dev.cinnabar.driver.linking;

import org.jspecify.annotations.NullMarked;
