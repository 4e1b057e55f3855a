package dev.cinnabar.optimizer.accumulators;

import dev.cinnabar.optimizer.callees.InputUse;
import dev.cinnabar.optimizer.callees.Variants;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The module's routines as they were before any became a call of its own variant. */
final class Originals {
  private final Variants variants;
  private final Map<RoutineId, Routine> wrapped = new HashMap<>();
  private final Map<RoutineId, Routine> sketches = new HashMap<>();
  private final Map<Accumulation, InputUse> additions = new EnumMap<>(Accumulation.class);
  private final IdentityHashMap<Routine, List<RoutineId>> callees = new IdentityHashMap<>();

  Originals(Variants variants) {
    this.variants = variants;
  }

  void keep(Routine routine) {
    wrapped.put(routine.id(), routine);
  }

  boolean isWrapped(Routine routine) {
    return wrapped.containsKey(routine.id());
  }

  void addSketch(Routine sketch) {
    sketches.put(sketch.id(), sketch);
  }

  boolean isSketch(Header callee) {
    return sketches.containsKey(callee.id());
  }

  private Optional<Routine> own(RoutineId id) {
    return Optional.ofNullable(
        sketches.getOrDefault(id, wrapped.getOrDefault(id, variants.own().get(id))));
  }

  /** A continuation can be kept and resumed later, when a builder would no longer be the same. */
  Optional<Routine> copyable(RoutineId id) {
    return own(id)
        .filter(
            each ->
                !each.header().outcome().backtracks()
                    && Routines.canCopy(each)
                    && Collections.disjoint(each.inputs(), each.outputs()));
  }

  /** Whether a routine, or one that it hands an input to, adds to that input. */
  boolean addsTo(Accumulation kind, RoutineId routine, int position) {
    return additions
        .computeIfAbsent(
            kind,
            key ->
                new InputUse(
                    this::own,
                    (step, at) ->
                        kind.addition(step)
                            .filter(each -> each.accumulator().equals(step.reads().get(at)))
                            .isPresent()))
        .reaches(routine, position);
  }

  boolean reaches(RoutineId from, RoutineId to) {
    return reaches(List.of(from), to);
  }

  boolean isRecursive(Routine routine) {
    return reaches(calleesOf(routine), routine.id());
  }

  private boolean reaches(List<RoutineId> from, RoutineId to) {
    Set<RoutineId> seen = new HashSet<>();
    Deque<RoutineId> pending = new ArrayDeque<>(from);
    while (!pending.isEmpty() && !seen.contains(to)) {
      RoutineId id = pending.remove();
      if (seen.add(id)) {
        own(id).ifPresent(routine -> pending.addAll(calleesOf(routine)));
      }
    }
    return seen.contains(to);
  }

  private List<RoutineId> calleesOf(Routine routine) {
    return callees.computeIfAbsent(
        routine,
        key -> Routines.references(routine).stream().filter(id -> own(id).isPresent()).toList());
  }
}
