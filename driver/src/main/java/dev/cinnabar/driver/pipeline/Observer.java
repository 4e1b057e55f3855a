package dev.cinnabar.driver.pipeline;

import java.time.Duration;
import java.util.function.Supplier;

/** Follows a compilation from pass to pass. It is called on the compiler's thread. */
public interface Observer {
  Observer NONE = new Observer() {};

  default void starting(String pass) {}

  /** {@code form} prints what the pass made, which can be costly. */
  default void finished(String pass, Duration time, Supplier<String> form) {}
}
