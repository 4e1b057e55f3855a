package dev.cinnabar.optimizer.reuse;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A set of the cells of a value, such as those that nothing else can reach.
 *
 * <p>The spine of a value is its first cell and all that follow through fields of the same type:
 * the cells of a list, the nodes of a tree, the one cell of a record. A set has the whole spine or
 * nothing at all. If it has the spine, it says in the same way what it has of each other field,
 * alike in every cell. So a list's own cells can be in it without its elements, but not the other
 * way round.
 *
 * <p>Where cells are left out, a {@link Cause} says why. That is no part of equality.
 */
public final class Parts {
  public static final Parts ALL = new Parts(null, Map.of());

  /**
   * Types can nest without end, so nothing is in a set that is further from its spine than this.
   */
  private static final int DEPTH_LIMIT = 2;

  private final @Nullable Cause cause;

  /** The fields of which some cells are left out. */
  private final Map<Selector, Parts> gaps;

  /** How many levels of gaps there are. */
  private final int depth;

  private Parts(@Nullable Cause cause, Map<Selector, Parts> gaps) {
    this.cause = cause;
    this.gaps = gaps;
    int deepest = 0;
    for (Parts gap : gaps.values()) {
      deepest = Math.max(deepest, 1 + gap.depth);
    }
    this.depth = deepest;
  }

  public static Parts none(Cause cause) {
    return new Parts(cause, Map.of());
  }

  /** The spine, with all the cells of the fields that are not listed. */
  public static Parts spine(Map<Selector, Parts> gaps) {
    return gaps.isEmpty() ? ALL : new Parts(null, Collections.unmodifiableMap(gaps));
  }

  public boolean isNone() {
    return cause != null;
  }

  public boolean isAll() {
    return cause == null && gaps.isEmpty();
  }

  public Map<Selector, Parts> gaps() {
    return gaps;
  }

  /** Why the outermost cells that are left out are. */
  Optional<Cause> cause() {
    return Optional.ofNullable(cause)
        .or(() -> gaps.values().stream().findFirst().flatMap(Parts::cause));
  }

  /** What this has of the value in a field. */
  Parts within(Selector field) {
    return isNone() || field.recurs() ? this : gaps.getOrDefault(field, ALL);
  }

  /** The most that a cell can have if this is what it has of a field. */
  Parts around(Selector field) {
    return isAll() || field.recurs() ? this : spine(Map.of(field, cutAt(DEPTH_LIMIT)));
  }

  /** The most that a cell can have, given what it has of each field. */
  static Parts around(List<Parts> fields, IntFunction<Selector> selectors) {
    Parts links = ALL;
    Map<Selector, Parts> gaps = new LinkedHashMap<>();
    for (int index = 0; index < fields.size(); index++) {
      Parts field = fields.get(index);
      if (!field.isAll() && selectors.apply(index).recurs()) {
        links = links.and(field);
      } else if (!field.isAll()) {
        gaps.put(selectors.apply(index), field.cutAt(DEPTH_LIMIT));
      }
    }
    return links.and(spine(gaps));
  }

  /** The cells that are in both. */
  Parts and(Parts other) {
    if (other.includes(this)) {
      return this;
    } else if (includes(other)) {
      return other;
    }
    Map<Selector, Parts> both = new LinkedHashMap<>(gaps);
    other.gaps.forEach((field, parts) -> both.merge(field, parts, Parts::and));
    return spine(both);
  }

  @SuppressWarnings("ReferenceEquality") // Most sets that meet are one object.
  boolean includes(Parts other) {
    if (isAll() || other.isNone() || this == other) {
      return true;
    } else if (isNone() || gaps.size() > other.gaps.size()) {
      return false;
    }
    for (Map.Entry<Selector, Parts> gap : gaps.entrySet()) {
      if (!gap.getValue().includes(other.within(gap.getKey()))) {
        return false;
      }
    }
    return true;
  }

  /** The same cells, for other reasons. */
  Parts blaming(UnaryOperator<Cause> reword) {
    return cause != null ? none(reword.apply(cause)) : mapGaps(gap -> gap.blaming(reword));
  }

  private Parts cutAt(int levels) {
    if (depth <= levels) {
      return this;
    }
    return levels == 0
        ? none(Cause.of(Cause.Kind.TOO_DEEP, null))
        : mapGaps(gap -> gap.cutAt(levels - 1));
  }

  private Parts mapGaps(UnaryOperator<Parts> change) {
    Map<Selector, Parts> changed = new LinkedHashMap<>();
    gaps.forEach((field, parts) -> changed.put(field, change.apply(parts)));
    return spine(changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parts that && isNone() == that.isNone() && gaps.equals(that.gaps);
  }

  @Override
  public int hashCode() {
    return isNone() ? -1 : gaps.hashCode();
  }
}
