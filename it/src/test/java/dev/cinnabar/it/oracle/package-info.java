/**
 * Checks the compiler against a naive evaluator, on random programs. {@code random} makes a program
 * in the form of {@code syntax}, {@code meaning} works out its answers, and {@code text} writes it
 * as Mercury. Those four use nothing of the compiler. This package compiles, compares and shrinks.
 */
package dev.cinnabar.it.oracle;
