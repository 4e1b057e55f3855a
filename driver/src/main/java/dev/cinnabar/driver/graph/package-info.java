/**
 * Decides which stages of which modules must run, and takes the rest from the cache. A module has
 * four stages: its checks, its offers, its Java and its classes.
 */
@NullMarked
package dev.cinnabar.driver.graph;

import org.jspecify.annotations.NullMarked;
