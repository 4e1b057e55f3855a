/** Values, and the naive evaluation of a program to its answers. */
package dev.cinnabar.it.oracle.meaning;
