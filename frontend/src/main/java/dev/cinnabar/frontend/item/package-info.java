/**
 * Terms to modules. Each item is classified and put in its module and section, and the module's
 * dependencies are known. No name has been looked up, so the items are still terms.
 */
@NullMarked
package dev.cinnabar.frontend.item;

import org.jspecify.annotations.NullMarked;
