package dev.cinnabar.optimizer.positions;

import dev.cinnabar.optimizer.callees.Variants;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Lists;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The routines through which the list of one string passes, analysed together. */
final class Walks {
  private record Key(RoutineId routine, Set<Integer> restInputs) {}

  /** The walk of the routine that takes the string apart. It leads to the others. */
  static Walk from(Step.Apply origin, Routine routine, Variants variants) {
    Walks walks = new Walks(variants);
    Walk first = Walk.from(origin, routine, walks);
    walks.all.add(first);
    while (walks.onEach(Walk::analyse) || walks.onEach(Walk::settleUnseen)) {
      // Results only rise, and each has few steps to rise by.
    }
    return first;
  }

  private final Variants variants;
  private final Map<Key, Optional<Walk>> known = new HashMap<>();
  private final List<Walk> all = new ArrayList<>();
  private int room;

  private Walks(Variants variants) {
    this.variants = variants;
    this.room = variants.room();
  }

  /** Also says yes if that has found new walks, which it has then not seen. */
  private boolean onEach(Predicate<Walk> changes) {
    List<Walk> found = List.copyOf(all);
    boolean isChanged = false;
    for (Walk walk : found) {
      isChanged |= changes.test(walk);
    }
    return isChanged || all.size() > found.size();
  }

  /** A new walk is analysed at once, so that its caller seldom sees a result that will not last. */
  Optional<Walk> variant(Header callee, Set<Integer> restInputs) {
    Key key = new Key(callee.id(), restInputs);
    Optional<Walk> walk = known.get(key);
    if (walk == null) {
      walk = original(callee, restInputs).map(routine -> Walk.ofCallee(routine, restInputs, this));
      known.put(key, walk);
      walk.ifPresent(this::start);
    }
    return walk;
  }

  private void start(Walk walk) {
    all.add(walk);
    room -= 1 + Routines.size(walk.routine.body());
    while (walk.analyse()) {
      // Its own calls may need its results.
    }
  }

  /** Another module's routine that takes any type would only hand the list on. */
  private Optional<Routine> original(Header callee, Set<Integer> restInputs) {
    boolean knowsLists =
        variants.own().containsKey(callee.id())
            || restInputs.stream().anyMatch(at -> callee.inputs().get(at).equals(Lists.SHAPE));
    return knowsLists && room > 0
        ? variants
            .copyable(callee.id())
            .filter(each -> Collections.disjoint(each.inputs(), each.outputs()))
        : Optional.empty();
  }
}
