/** From Java source onwards: javac, jars, and starting a compiled program. */
@NullMarked
package dev.cinnabar.driver.jvm;

import org.jspecify.annotations.NullMarked;
