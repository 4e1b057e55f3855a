/** Has a routine give the fields of a record, where its caller would only take that apart. */
@NullMarked
package dev.cinnabar.optimizer.results;

import org.jspecify.annotations.NullMarked;
