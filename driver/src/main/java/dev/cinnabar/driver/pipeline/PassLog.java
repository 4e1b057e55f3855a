package dev.cinnabar.driver.pipeline;

import dev.cinnabar.frontend.diagnostic.CompilerFault;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Gathers what some passes take and make, on any thread, and then tells an observer pass by pass.
 */
final class PassLog {
  /** One pass. */
  final class Entry {
    private final String name;
    private final AtomicLong nanos = new AtomicLong();
    private final SortedMap<Integer, String> dumps = new ConcurrentSkipListMap<>();

    private Entry(String name) {
      this.name = name;
    }

    <T> T record(int module, Supplier<T> pass, Function<T, String> printer) {
      long start = System.nanoTime();
      T result = CompilerFault.about("pass " + name, pass);
      nanos.addAndGet(System.nanoTime() - start);
      if (observer.wantsForm(name)) {
        dumps.put(module, printer.apply(result));
      }
      return result;
    }
  }

  private final Observer observer;
  private final List<Entry> entries = new ArrayList<>();

  PassLog(Observer observer) {
    this.observer = observer;
  }

  Observer observer() {
    return observer;
  }

  Entry expect(String pass) {
    entries.add(new Entry(pass));
    return entries.get(entries.size() - 1);
  }

  /**
   * Does the work of the passes. They overlap, so each is given its share of the time that they
   * take together.
   */
  <T> T report(Supplier<T> work) {
    entries.stream().limit(1).forEach(first -> observer.starting(first.name));
    long start = System.nanoTime();
    T result = work.get();
    double scale =
        (System.nanoTime() - start)
            / (1.0 + entries.stream().mapToLong(each -> each.nanos.get()).sum());
    for (Entry each : entries) {
      observer.finished(
          each.name,
          Duration.ofNanos((long) (scale * each.nanos.get())),
          () -> String.join("\n", each.dumps.values()));
    }
    return result;
  }
}
