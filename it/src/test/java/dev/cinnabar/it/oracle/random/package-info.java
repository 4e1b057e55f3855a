/**
 * Makes programs from a tree of choices. Any tree gives a legal program that ends, and a choice of
 * zero gives the simplest alternative, so a program shrinks when its tree does.
 */
package dev.cinnabar.it.oracle.random;
