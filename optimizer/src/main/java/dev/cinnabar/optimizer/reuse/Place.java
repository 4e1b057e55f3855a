package dev.cinnabar.optimizer.reuse;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value that one routine can name: a root, or a field of another place. A root is an input, a
 * result, or a local that branches bind to unrelated values. There is one object for each place.
 */
final class Place {
  /** The number of its root in its routine. */
  final int root;

  private final @Nullable Place parent;
  private final @Nullable Selector field;
  private final Map<Selector, Place> children = new HashMap<>();

  Place(int root) {
    this(root, null, null);
  }

  private Place(int root, @Nullable Place parent, @Nullable Selector field) {
    this.root = root;
    this.parent = parent;
    this.field = field;
  }

  Place child(Selector selector) {
    return children.computeIfAbsent(selector, key -> new Place(root, this, key));
  }

  /** Whether another place is this one, or is reached through its fields. */
  boolean contains(Place other) {
    return equals(other) || (other.parent != null && contains(other.parent));
  }

  /** What some parts of an enclosing place, or without one of the root, have of this one. */
  Parts inwardsFrom(@Nullable Place outer, Parts parts) {
    return equals(outer) || parent == null || field == null
        ? parts
        : parent.inwardsFrom(outer, parts).within(field);
  }

  /**
   * The most that an enclosing place, or without one the root, can have if this one has some parts.
   */
  Parts outwardsTo(@Nullable Place outer, Parts parts) {
    return equals(outer) || parent == null || field == null
        ? parts
        : parent.outwardsTo(outer, parts.around(field));
  }
}
