package dev.cinnabar.runtime.internal;

import dev.cinnabar.runtime.Solutions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The solutions of one call. Mercury pushes them, so only pulling them needs another thread. */
final class Search<T> implements Solutions<T> {
  private final boolean isPure;
  private final Boundary.Producer<T> producer;
  private final Set<Handover<T>> open = ConcurrentHashMap.newKeySet();

  Search(boolean isPure, Boundary.Producer<T> producer) {
    this.isPure = isPure;
    this.producer = producer;
  }

  /** After an overflow, a pure search starts again and skips the solutions that it has given. */
  private boolean run(Predicate<T> sink) {
    long[] given = {0};
    Supplier<Boolean> search =
        () -> {
          long[] found = {0};
          return producer.run(
              solution -> {
                Boundary.checkInterrupt();
                boolean stops = found[0]++ >= given[0] && sink.test(solution);
                given[0] = Math.max(given[0], found[0]);
                return stops;
              });
        };
    return isPure ? LargeStack.retrying(search) : search.get();
  }

  @Override
  public void forEach(Consumer<? super T> action) {
    run(
        solution -> {
          action.accept(solution);
          return false;
        });
  }

  @Override
  public List<T> toList() {
    List<T> all = new ArrayList<>();
    forEach(all::add);
    return Collections.unmodifiableList(all);
  }

  @Override
  public Optional<T> first() {
    List<T> found = new ArrayList<>(1);
    run(found::add);
    return found.stream().findFirst();
  }

  @Override
  public Cursor<T> iterator() {
    return new Cursor<>(new Handover<>(this::run, open));
  }

  @Override
  public Stream<T> stream() {
    Cursor<T> cursor = iterator();
    Spliterator<T> solutions =
        new Spliterators.AbstractSpliterator<>(
            Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL) {
          @Override
          public boolean tryAdvance(Consumer<? super T> action) {
            boolean hasNext = cursor.hasNext();
            if (hasNext) {
              action.accept(cursor.next());
            }
            return hasNext;
          }

          @Override
          public void forEachRemaining(Consumer<? super T> action) {
            if (cursor.closeIfUnused()) {
              forEach(action);
            } else {
              cursor.forEachRemaining(action);
            }
          }
        };
    return StreamSupport.stream(solutions, false).onClose(cursor::close);
  }

  @Override
  public void close() {
    open.forEach(Handover::close);
  }
}
