/**
 * Runs a map as a hash table while that pays. {@link MapForms} is the way in. A tree earns {@link
 * Credit} towards a {@link Table}, and each version of a table is a {@link HashedMap}, which stands
 * in for a tree and makes it on demand. The work that an update saved is done at most once later,
 * so no use of a map costs more than a constant times what trees alone would.
 */
@NullMarked
package dev.cinnabar.library.internal.maps;

import org.jspecify.annotations.NullMarked;
