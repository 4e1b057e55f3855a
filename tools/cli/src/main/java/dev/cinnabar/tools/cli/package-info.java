/**
 * The command line. Its commands, flags and exit statuses are the contract; the classes are not.
 */
@NullMarked
package dev.cinnabar.tools.cli;

import org.jspecify.annotations.NullMarked;
