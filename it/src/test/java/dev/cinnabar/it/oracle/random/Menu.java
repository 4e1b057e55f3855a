package dev.cinnabar.it.oracle.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** Weighted ways to make something. The first is the simplest, and is always possible. */
final class Menu<T> {
  private final List<Supplier<T>> ways = new ArrayList<>();

  Menu(int weight, Supplier<T> simplest) {
    ways.addAll(Collections.nCopies(weight, simplest));
  }

  Menu<T> or(int weight, Supplier<T> way) {
    return or(weight, true, way);
  }

  Menu<T> or(int weight, boolean isPossible, Supplier<T> way) {
    ways.addAll(Collections.nCopies(isPossible ? weight : 0, way));
    return this;
  }

  T choose(Choices choices) {
    return choices.among(ways).get();
  }
}
