/**
 * Keeps the fields of a record in locals, so that the record is built only where it is needed
 * whole.
 */
@NullMarked
package dev.cinnabar.optimizer.records;

import org.jspecify.annotations.NullMarked;
