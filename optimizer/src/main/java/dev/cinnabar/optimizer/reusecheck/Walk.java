package dev.cinnabar.optimizer.reusecheck;

import dev.cinnabar.optimizer.reuse.Parts;
import dev.cinnabar.optimizer.reuse.Selector;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Visits the marks of all the cells of some values, and says of each whether two sets of parts have
 * it.
 */
final class Walk {
  /** Stands for a set that has every cell. */
  static final Parts EVERYTHING = Parts.ALL;

  interface Visitor {
    void visit(Set<SymbolicCell.Mark> marks, boolean isInFirst, boolean isInSecond);
  }

  private final Visitor visitor;

  /** A cell is visited for each way to it, but nothing is gained by more than two of one kind. */
  private final IdentityHashMap<SymbolicCell, Map<List<Parts>, Integer>> visits =
      new IdentityHashMap<>();

  Walk(Visitor visitor) {
    this.visitor = visitor;
  }

  void from(@Nullable SymbolicCell cell, Parts first, Parts second) {
    if (cell == null
        || cell.isPlainValue
        || visits
                .computeIfAbsent(cell, key -> new HashMap<>())
                .merge(List.of(first, second), 1, Integer::sum)
            > 2) {
      return;
    }
    if (cell.tag == null) {
      first.gaps().keySet().forEach(cell::summaryOf);
      second.gaps().keySet().forEach(cell::summaryOf);
      visitor.visit(cell.marksOfRest, !first.isNone(), !second.isNone());
    }
    visitor.visit(cell.marks, !first.isNone(), !second.isNone());
    List.copyOf(cell.fields.entrySet())
        .forEach(
            field ->
                from(
                    field.getValue(),
                    inside(first, field.getKey()),
                    inside(second, field.getKey())));
  }

  private static Parts inside(Parts parts, Selector field) {
    return parts.isNone() || field.recurs() ? parts : parts.gaps().getOrDefault(field, EVERYTHING);
  }
}
