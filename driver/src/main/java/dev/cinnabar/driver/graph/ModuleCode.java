package dev.cinnabar.driver.graph;

import dev.cinnabar.driver.encoding.ByteReader;
import dev.cinnabar.driver.encoding.ByteWriter;
import dev.cinnabar.driver.encoding.Content;
import dev.cinnabar.frontend.symbol.ModuleName;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;

/**
 * One module as Java. Files are keyed by their paths under a source root and a class root.
 *
 * @param aliases the sources that are in the runtime's package {@code jmercury}
 * @param internal the sources that only generated code of other modules refers to
 * @param meetsUsersJava whether it holds foreign code, or names a foreign type from outside the
 *     library
 * @param hash a fingerprint of all its sources
 * @param visibleHash a fingerprint of those that are not internal
 */
public record ModuleCode(
    ModuleName name,
    SortedMap<String, Content> sources,
    Set<String> aliases,
    Set<String> internal,
    SortedMap<String, Content> resources,
    Optional<String> mainClass,
    boolean meetsUsersJava,
    String hash,
    String visibleHash) {
  static ModuleCode read(ByteReader in) {
    return new ModuleCode(
        in.module(),
        Content.readAll(in),
        Set.copyOf(in.list(in::string)),
        Set.copyOf(in.list(in::string)),
        Content.readAll(in),
        Optional.ofNullable(in.optional(in::string)),
        in.flag(),
        in.string(),
        in.string());
  }

  void write(ByteWriter out) {
    out.module(name);
    Content.writeAll(sources, out);
    out.list(aliases, out::string);
    out.list(internal, out::string);
    Content.writeAll(resources, out);
    out.optional(mainClass.orElse(null), out::string);
    out.flag(meetsUsersJava);
    out.string(hash);
    out.string(visibleHash);
  }
}
