/** Source text and places in it. Offsets count the UTF-16 code units of the decoded text. */
@NullMarked
package dev.cinnabar.frontend.source;

import org.jspecify.annotations.NullMarked;
