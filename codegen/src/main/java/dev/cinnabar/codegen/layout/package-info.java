/** How values are held and passed in Java. No other package knows, so all of it can change here. */
@NullMarked
package dev.cinnabar.codegen.layout;

import org.jspecify.annotations.NullMarked;
