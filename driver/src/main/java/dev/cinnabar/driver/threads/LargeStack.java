package dev.cinnabar.driver.threads;

import static java.util.Objects.requireNonNull;

import dev.cinnabar.frontend.diagnostic.Diagnostics;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs work on threads whose stacks let the passes recurse over any goal or term. */
public final class LargeStack {
  /** Address space only: a page costs memory once recursion has reached it. */
  private static final long BYTES = 1L << 30;

  private static final int MAX_THREADS = 8;

  private LargeStack() {}

  public static int threads() {
    return Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
  }

  public static <T> T run(Supplier<T> work) {
    return runAll(List.of(work)).get(0);
  }

  /** Shares tasks among the cores. The results are in order, and so the first failure counts. */
  private static <T> List<T> runAll(List<Supplier<T>> tasks) {
    ExecutorService pool = Executors.newFixedThreadPool(threads(), LargeStack::newThread);
    try {
      List<Future<T>> futures = tasks.stream().map(task -> pool.submit(task::get)).toList();
      return futures.stream().map(LargeStack::await).toList();
    } finally {
      pool.shutdownNow();
    }
  }

  public static <I, O> List<O> map(List<I> items, Function<I, O> work) {
    return runAll(items.stream().<Supplier<O>>map(item -> () -> work.apply(item)).toList());
  }

  public static <I> void forEach(List<I> items, Consumer<I> work) {
    map(
        items,
        item -> {
          work.accept(item);
          return item;
        });
  }

  /** Each item reports apart from the others, so that no result depends on their timing. */
  public static <I, O> List<O> map(
      List<I> items, BiFunction<I, Diagnostics, O> work, Diagnostics diagnostics) {
    List<Diagnostics> reports = new ArrayList<>();
    List<Supplier<O>> tasks = new ArrayList<>();
    for (I item : items) {
      Diagnostics own = diagnostics.fork();
      reports.add(own);
      tasks.add(() -> work.apply(item, own));
    }
    List<O> results = runAll(tasks);
    reports.forEach(diagnostics::join);
    return results;
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "cinnabar", BYTES);
    thread.setDaemon(true);
    return thread;
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) requireNonNull(failure.getCause());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the compilation was interrupted", interrupted);
    }
  }
}
