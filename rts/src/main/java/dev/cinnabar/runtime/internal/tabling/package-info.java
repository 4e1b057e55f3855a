/**
 * The tables of {@code memo}, {@code loop_check} and {@code minimal_model}.
 *
 * <p>Threads share complete answers and nothing else. A thread that needs a subgoal which another
 * is still evaluating evaluates it too, so no thread ever waits for one.
 */
@NullMarked
package dev.cinnabar.runtime.internal.tabling;

import org.jspecify.annotations.NullMarked;
