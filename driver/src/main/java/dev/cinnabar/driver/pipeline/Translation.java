package dev.cinnabar.driver.pipeline;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A program as Java. Sources and summaries are keyed by their paths under a source root and a class
 * root. {@code hasForeignCode} says whether the user wrote some of the Java.
 */
public record Translation(
    SortedMap<String, String> sources,
    SortedMap<String, byte[]> summaries,
    Optional<String> mainClass,
    boolean hasForeignCode) {
  public SortedMap<String, byte[]> sourceBytes() {
    SortedMap<String, byte[]> encoded = new TreeMap<>();
    sources.forEach((path, text) -> encoded.put(path, text.getBytes(StandardCharsets.UTF_8)));
    return encoded;
  }
}
