package dev.cinnabar.runtime.internal;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.Map;

/** The text that tells a user why a program ended early. */
final class FailureReport {
  private FailureReport() {}

  static String of(Throwable failure) {
    if (failure instanceof Thrown) {
      return "Uncaught Mercury exception:\n" + failure.getMessage() + "\n";
    } else if (failure instanceof SoftwareError) {
      return "Uncaught Mercury exception:\nSoftware Error: " + failure.getMessage() + "\n";
    } else if (failure instanceof StackOverflowError) {
      return "Stack overflow" + deepestRecursion(failure) + ": the recursion may have no end.\n";
    } else if (failure instanceof OutOfMemoryError) {
      return "Out of memory. The JVM's -Xmx flag sets the limit.\n";
    }
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    return "Uncaught Java exception:\n" + trace;
  }

  /** Names the method with the most frames; the top frame is often an innocent leaf. */
  private static String deepestRecursion(Throwable overflow) {
    Map<String, Integer> frames = new LinkedHashMap<>();
    for (StackTraceElement frame : overflow.getStackTrace()) {
      String owner = frame.getClassName();
      String simpleName = owner.substring(owner.lastIndexOf('.') + 1);
      frames.merge(simpleName + "." + frame.getMethodName(), 1, Integer::sum);
    }
    return frames.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(entry -> " in " + entry.getKey())
        .orElse("");
  }
}
