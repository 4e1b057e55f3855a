package dev.cinnabar.driver.pipeline;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A program as Java. Sources and summaries are keyed by their paths under a source root and a class
 * root. {@code hasForeignCode} says whether the user wrote some of the Java.
 */
public record Translation(
    SortedMap<String, String> sources,
    Set<String> aliases,
    SortedMap<String, byte[]> summaries,
    Optional<String> mainClass,
    boolean hasForeignCode) {
  public SortedMap<String, byte[]> sourceBytes() {
    SortedMap<String, byte[]> encoded = new TreeMap<>();
    sources.forEach((path, text) -> encoded.put(path, text.getBytes(StandardCharsets.UTF_8)));
    return encoded;
  }

  /**
   * The same without the sources that are {@code aliases}, in the runtime's package {@code
   * jmercury}.
   */
  public Translation withoutAliases() {
    SortedMap<String, String> rest = new TreeMap<>(sources);
    rest.keySet().removeAll(aliases);
    return new Translation(rest, Set.of(), summaries, mainClass, hasForeignCode);
  }
}
