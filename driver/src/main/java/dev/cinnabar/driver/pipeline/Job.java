package dev.cinnabar.driver.pipeline;

import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.frontend.diagnostic.Diagnostics;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;

/** One run of the compiler: what was asked for, and what has been found wrong so far. */
record Job(Request request, Diagnostics diagnostics) {
  /** Runs a pass under its name. */
  <T> T run(String name, Supplier<T> pass, Function<T, String> printer) {
    request.observer().starting(name);
    long start = System.nanoTime();
    T result = CompilerFault.about("pass " + name, pass);
    request
        .observer()
        .finished(name, Duration.ofNanos(System.nanoTime() - start), () -> printer.apply(result));
    return result;
  }
}
