/** Writes programs as Mercury modules, in one of many surface forms that mean the same. */
package dev.cinnabar.it.oracle.text;
