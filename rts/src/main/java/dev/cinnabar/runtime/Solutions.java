package dev.cinnabar.runtime;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The solutions of a search, in the order in which Mercury finds them. Nothing runs until they are
 * asked for, and each request runs the search anew. If the calling thread is interrupted, the
 * search ends with a {@link java.util.concurrent.CancellationException} and the thread stays
 * interrupted.
 */
public interface Solutions<T> extends Iterable<T>, AutoCloseable {
  /** All the solutions, in a list that cannot be changed. */
  List<T> toList();

  /** The first solution. The search goes no further. */
  Optional<T> first();

  /** Gives each solution to an action as soon as it is found. */
  @Override
  void forEach(Consumer<? super T> action);

  /**
   * Finds one solution at a time, on a daemon thread. The thread ends with the search, on {@link
   * #close}, or once the iterator is unreachable.
   */
  @Override
  Iterator<T> iterator();

  /**
   * A lazy stream, so an endless search can be cut short. An operation that can stop early uses a
   * thread as {@link #iterator} does, which closing the stream also ends.
   */
  Stream<T> stream();

  /** Ends the searches of all iterators and streams so far, which then have no more solutions. */
  @Override
  void close();
}
