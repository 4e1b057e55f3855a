package dev.cinnabar.it.oracle.syntax;

import java.util.List;
import java.util.Set;

/**
 * Some definitions, of which the last is the entry: it takes a number below {@link #QUERIES}, and
 * each of its solutions is a string. Each state comes with some value of its type.
 */
public record Program(
    Set<Feature> features, List<Goal.Assign> states, List<Definition> definitions) {
  public static final int QUERIES = 3;

  public Definition entry() {
    return definitions.get(definitions.size() - 1);
  }

  public Definition definition(Signature signature) {
    return definitions.stream()
        .filter(each -> each.signature().name().equals(signature.name()))
        .findFirst()
        .orElseThrow();
  }
}
