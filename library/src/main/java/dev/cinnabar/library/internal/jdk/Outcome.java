package dev.cinnabar.library.internal.jdk;

import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * What a request to the operating system gave.
 *
 * @param problem why it failed, or the empty string
 * @param text its answer, if that is a string
 * @param number its answer, if that is a number
 */
public record Outcome(String problem, String text, long number) {
  static final Outcome DONE = new Outcome("", "", 0);

  /** A request that may fail. */
  interface Request {
    Outcome send() throws IOException;
  }

  static Outcome of(String text) {
    return new Outcome("", text, 0);
  }

  static Outcome of(long number) {
    return new Outcome("", "", number);
  }

  static Outcome failed(String problem) {
    return new Outcome(problem, "", 0);
  }

  static Outcome attempt(Request request) {
    try {
      return request.send();
    } catch (IOException
        | UncheckedIOException
        | IllegalArgumentException
        | UnsupportedOperationException failure) {
      return failed(Problems.describe(failure));
    }
  }
}
