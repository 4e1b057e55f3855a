package dev.cinnabar.codegen.names;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.SourceVersion;

/** Hands out the names of one scope, no two of which are the same when case is ignored. */
public final class NameTable {
  private final Map<String, Integer> uses = new HashMap<>();

  public NameTable(String... taken) {
    Arrays.stream(taken).forEach(this::claim);
  }

  public boolean has(String name) {
    return uses.containsKey(fold(name));
  }

  public String claim(String preferred) {
    String name = preferred;
    while (uses.putIfAbsent(fold(name), 1) != null || SourceVersion.isKeyword(name)) {
      name = preferred + "_" + uses.merge(fold(preferred), 1, Integer::sum);
    }
    return name;
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
