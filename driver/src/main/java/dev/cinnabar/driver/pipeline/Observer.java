package dev.cinnabar.driver.pipeline;

import dev.cinnabar.frontend.diagnostic.CompilerFault;
import dev.cinnabar.frontend.diagnostic.Diagnostic;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Follows a compilation from pass to pass. It is called on the compiler's thread, and only for the
 * modules that are not in the cache.
 */
public interface Observer {
  Observer NONE = new Observer() {};

  /** Runs a pass under its name. */
  default <T> T watch(String name, Supplier<T> pass, Function<T, String> printer) {
    starting(name);
    long start = System.nanoTime();
    T result = CompilerFault.about("pass " + name, pass);
    finished(name, Duration.ofNanos(System.nanoTime() - start), () -> printer.apply(result));
    return result;
  }

  /** Whether {@link #finished} will print what a pass made. It is asked on any thread. */
  default boolean wantsForm(String pass) {
    return false;
  }

  /**
   * Whether to find out which updates make copies. That needs every module, so the cache must be
   * off.
   */
  default boolean wantsReuseNotes() {
    return false;
  }

  default void note(Diagnostic note) {}

  /** Of passes that run in one go, only the first is announced. */
  default void starting(String pass) {}

  /** {@code form} prints what the pass made, which can be costly. */
  default void finished(String pass, Duration time, Supplier<String> form) {}
}
