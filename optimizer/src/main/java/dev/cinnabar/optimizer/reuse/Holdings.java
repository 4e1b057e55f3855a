package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.routines.form.Local;
import dev.cinnabar.routines.form.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a routine owns at one point of its body. */
final class Holdings {
  /** A cell whose constructor is known, and the local that holds it. */
  record Opened(Place place, Local local, Tag tag) {}

  /** Of the value at a place, no more than these parts are still owned. */
  private record Limit(Place place, Parts parts) {}

  /**
   * {@code intact} is what has been neither changed nor given a new reference since it was bound.
   */
  private record Root(Parts initial, List<Limit> limits, Parts intact) {}

  private final @Nullable Root[] roots;
  private final List<Opened> opened;

  Holdings(int rootCount) {
    this(new Root[rootCount], new ArrayList<>());
  }

  private Holdings(@Nullable Root[] roots, List<Opened> opened) {
    this.roots = roots;
    this.opened = opened;
  }

  Holdings copy() {
    return new Holdings(roots.clone(), new ArrayList<>(opened));
  }

  void bind(Place root, Parts parts) {
    roots[root.root] = new Root(parts, List.of(), Parts.ALL);
  }

  /**
   * The cells at a place that nothing outside this routine can reach, and that only one field
   * refers to.
   */
  Parts owned(Place place) {
    Parts owned = fromAbove(place);
    for (Limit limit : rootOf(place).limits) {
      if (place.contains(limit.place)) {
        owned = owned.and(limit.place.outwardsTo(place, limit.parts));
      }
    }
    return owned;
  }

  /** Why the first cell at a place is not owned, whatever has become of its fields. */
  Optional<Cause> whyShared(Place place) {
    Parts parts = fromAbove(place);
    return parts.isNone() ? parts.cause() : Optional.empty();
  }

  Parts intact(Place root) {
    return rootOf(root).intact;
  }

  void limit(Place place, Parts parts) {
    Root root = rootOf(place);
    if (!parts.isAll() && !(root.intact.isNone() && root.initial.isNone())) {
      roots[place.root] =
          new Root(
              root.initial,
              with(root.limits, List.of(new Limit(place, parts))),
              root.intact.and(place.outwardsTo(null, parts)));
    }
  }

  /** Gives up all the roots that another point did not have, and every dead cell. */
  void shareAllSince(Holdings earlier, Cause cause) {
    for (int index = 0; index < roots.length; index++) {
      if (roots[index] != null && earlier.roots[index] == null) {
        roots[index] = new Root(Parts.none(cause), List.of(), Parts.none(cause));
      }
    }
    opened.clear();
  }

  /** Forgets the roots that a step binds, which another branch may have bound before. */
  void unbind(Place root) {
    roots[root.root] = null;
  }

  List<Opened> opened() {
    return opened;
  }

  void open(Opened cell) {
    if (opened.stream().noneMatch(each -> each.place.equals(cell.place))) {
      opened.add(cell);
    }
  }

  /** The cell is gone, but what its fields held is as much owned as before. */
  void overwrite(Opened cell, Cause cause) {
    Root root = rootOf(cell.place);
    roots[cell.place.root] =
        new Root(
            root.initial,
            root.limits,
            root.intact.and(cell.place.outwardsTo(null, Parts.none(cause))));
    opened.remove(cell);
  }

  /** Becomes what holds whether this or another point has been reached. */
  Holdings meet(Holdings other) {
    for (int index = 0; index < roots.length; index++) {
      roots[index] = meet(roots[index], other.roots[index]);
    }
    opened.retainAll(other.opened);
    return this;
  }

  @SuppressWarnings("ReferenceEquality") // Most roots are untouched by a branch.
  private static @Nullable Root meet(@Nullable Root one, @Nullable Root other) {
    if (one == null || other == null || one == other) {
      return one == null ? other : one;
    }
    return new Root(
        one.initial.and(other.initial),
        with(one.limits, other.limits),
        one.intact.and(other.intact));
  }

  /** Both sets of limits, with one for each place. */
  private static List<Limit> with(List<Limit> some, List<Limit> more) {
    List<Limit> all = new ArrayList<>(some);
    for (Limit limit : more) {
      int index = 0;
      while (index < all.size() && !all.get(index).place.equals(limit.place)) {
        index++;
      }
      if (index == all.size()) {
        all.add(limit);
      } else {
        all.set(index, new Limit(limit.place, all.get(index).parts.and(limit.parts)));
      }
    }
    return all;
  }

  private Parts fromAbove(Place place) {
    Root root = rootOf(place);
    Parts owned = place.inwardsFrom(null, root.initial);
    for (Limit limit : root.limits) {
      if (limit.place.contains(place)) {
        owned = owned.and(place.inwardsFrom(limit.place, limit.parts));
      }
    }
    return owned;
  }

  /** A root that is not bound on this path holds nothing that could be shared. */
  private Root rootOf(Place place) {
    Root root = roots[place.root];
    return root == null ? new Root(Parts.ALL, List.of(), Parts.ALL) : root;
  }
}
