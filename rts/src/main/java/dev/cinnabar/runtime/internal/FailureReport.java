package dev.cinnabar.runtime.internal;

import dev.cinnabar.runtime.Workers;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** The text that tells a user why a program ended early. */
final class FailureReport {
  private FailureReport() {}

  static String of(Throwable failure) {
    if (failure instanceof Thrown) {
      return "Uncaught Mercury exception:\n"
          + failure.getMessage()
          + "\n"
          + MercuryTrace.of(failure);
    } else if (failure instanceof SoftwareError) {
      return "Uncaught Mercury exception:\nSoftware Error: "
          + failure.getMessage()
          + "\n"
          + MercuryTrace.of(failure);
    } else if (failure instanceof StackOverflowError) {
      return "Stack overflow"
          + MercuryTrace.commonest(failure).map(" in "::concat).orElse("")
          + ": the recursion may have no end.\n";
    } else if (failure instanceof StaleModuleError
        || (failure instanceof IllegalArgumentException && isFrom(failure, Workers.class))) {
      return "Cannot start: " + failure.getMessage() + ".\n";
    } else if (failure instanceof OutOfMemoryError) {
      return "Out of memory. The JVM's -Xmx flag sets the limit.\n";
    }
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    return "Uncaught Java exception:\n" + trace;
  }

  private static boolean isFrom(Throwable failure, Class<?> thrower) {
    return Arrays.stream(failure.getStackTrace())
        .limit(1)
        .anyMatch(frame -> frame.getClassName().equals(thrower.getName()));
  }
}
