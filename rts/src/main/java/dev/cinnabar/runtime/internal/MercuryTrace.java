package dev.cinnabar.runtime.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Turns a Java stack trace into Mercury's terms. Beside each module's class is a resource with a
 * line for each method: its name, a tab, and what it was compiled from.
 */
final class MercuryTrace {
  private static final int SHOWN_CALLS = 12;

  private final Map<String, Map<String, String>> origins = new HashMap<>();

  private MercuryTrace() {}

  /** A line for each call, innermost first. A recursion takes only one. */
  static String of(Throwable failure) {
    MercuryTrace trace = new MercuryTrace();
    List<String> calls = new ArrayList<>();
    for (StackTraceElement frame : failure.getStackTrace()) {
      trace
          .originOf(frame)
          .filter(origin -> calls.isEmpty() || !origin.equals(calls.get(calls.size() - 1)))
          .ifPresent(calls::add);
    }
    return calls.stream()
            .limit(SHOWN_CALLS)
            .map(origin -> "    in " + origin + "\n")
            .collect(Collectors.joining())
        + (calls.size() > SHOWN_CALLS ? "    ...\n" : "");
  }

  /** The procedure with the most frames; the top frame of an overflow is often an innocent leaf. */
  static Optional<String> commonest(Throwable failure) {
    MercuryTrace trace = new MercuryTrace();
    Map<String, Integer> frames = new LinkedHashMap<>();
    for (StackTraceElement frame : failure.getStackTrace()) {
      String owner = frame.getClassName();
      frames.merge(
          trace
              .originOf(frame)
              .orElse(owner.substring(owner.lastIndexOf('.') + 1) + "." + frame.getMethodName()),
          1,
          Integer::sum);
    }
    return frames.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  private Optional<String> originOf(StackTraceElement frame) {
    String moduleClass = frame.getClassName().replaceFirst("(?<=Module)\\$[^.]*$", "");
    String method = frame.getMethodName().replaceFirst("^lambda\\$(.*)\\$\\d+$", "$1");
    return Optional.ofNullable(
        origins.computeIfAbsent(moduleClass, MercuryTrace::read).get(method));
  }

  private static Map<String, String> read(String moduleClass) {
    Map<String, String> lines = new HashMap<>();
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    try (InputStream resource =
        loader.getResourceAsStream(moduleClass.replace('.', '/') + ".origins")) {
      if (resource != null) {
        new String(resource.readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .map(line -> line.split("\t", 2))
            .forEach(line -> lines.put(line[0], line[1]));
      }
      return lines;
    } catch (IOException unreadable) {
      // The failure itself must still be reported.
      return Map.of();
    }
  }
}
