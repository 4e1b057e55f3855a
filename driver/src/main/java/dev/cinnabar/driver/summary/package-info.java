/**
 * Module summaries: all that an importer needs of a compiled module, in a versioned binary form
 * that is packed beside its classes.
 */
@NullMarked
package dev.cinnabar.driver.summary;

import org.jspecify.annotations.NullMarked;
