/**
 * Parallel conjunctions.
 *
 * <p>A conjunct waits only for those that come before it in sequence, and a thread takes back only
 * a task whose earlier siblings have all finished. So the earliest unfinished work can always run,
 * and nothing deadlocks, however few threads there are.
 */
@NullMarked
package dev.cinnabar.runtime.internal.parallel;

import org.jspecify.annotations.NullMarked;
