package dev.cinnabar.optimizer.reuse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Groups the versions that come out as the same code: those of one routine that overwrite the same
 * cells, and call versions that are grouped in turn. Most differ from the plain one only in what
 * they can promise.
 */
final class Editions {
  private record Code(
      int edition, List<Plan.Overwrite> overwrites, List<Integer> callees, List<Boolean> thaws) {}

  private final Set<Version> reached = new LinkedHashSet<>();
  private Map<Version, Integer> editions = new HashMap<>();
  private final Map<Integer, Version> representatives = new HashMap<>();

  Editions(List<Version> roots, Versions versions) {
    Deque<Version> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Version version = pending.remove();
      if (reached.add(version)) {
        pending.add(versions.plain(version.header.id()));
        version.plan.calls().forEach(call -> pending.add(call.callee()));
      }
    }
    int count = group(version -> List.of(version.header.id(), version.subject == null));
    for (int finer = group(this::codeOf); finer > count; finer = group(this::codeOf)) {
      count = finer;
    }
    for (Version version : reached) {
      representatives.merge(
          editionOf(version), version, (first, later) -> later.isPlain() ? later : first);
    }
  }

  /** The version whose code serves for this one. */
  Version representative(Version version) {
    return Objects.requireNonNull(representatives.get(editionOf(version)));
  }

  private int group(Function<Version, Object> key) {
    Map<Object, Integer> numbers = new HashMap<>();
    Map<Version, Integer> grouped = new HashMap<>();
    reached.forEach(
        version ->
            grouped.put(
                version, numbers.computeIfAbsent(key.apply(version), absent -> numbers.size())));
    editions = grouped;
    return numbers.size();
  }

  private Code codeOf(Version version) {
    return new Code(
        editionOf(version),
        version.plan.overwrites(),
        version.plan.calls().stream().map(call -> editionOf(call.callee())).toList(),
        version.plan.calls().stream().map(Plan.Call::thaws).toList());
  }

  private int editionOf(Version version) {
    return Objects.requireNonNull(editions.get(version));
  }
}
