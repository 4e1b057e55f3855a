/**
 * What a module declares, with every name resolved. This is all that other modules need of it, and
 * what its summary stores. Equivalence types are left unexpanded, because an importer may see one
 * as abstract.
 */
@NullMarked
package dev.cinnabar.frontend.declaration;

import org.jspecify.annotations.NullMarked;
