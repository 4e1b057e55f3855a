/** Programs as trees, with no choice of spelling made. Each is well typed and well moded. */
package dev.cinnabar.it.oracle.syntax;
