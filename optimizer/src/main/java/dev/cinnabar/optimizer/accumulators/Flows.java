package dev.cinnabar.optimizer.accumulators;

import dev.cinnabar.frontend.term.Terms;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.Routines;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The routines through which one accumulator passes, analysed together. */
final class Flows {
  private record Key(RoutineId routine, Set<Integer> openInputs) {}

  final Accumulation kind;

  /** The routine that makes the call with which the accumulator starts. */
  final Flow first;

  private final Step.Apply start;
  private final int position;
  private final Originals originals;
  private final Map<Key, Flow> variants = new LinkedHashMap<>();
  private int room;

  Flows(
      Accumulation kind,
      Routine routine,
      Step.Apply start,
      int position,
      Originals originals,
      int room) {
    this.kind = kind;
    this.start = start;
    this.position = position;
    this.originals = originals;
    this.room = room;
    this.first = new Flow(routine, Set.of(), this);
  }

  void analyse() {
    boolean isChanged = true;
    while (isChanged) {
      List<Flow> found = Terms.append(List.of(first), List.copyOf(variants.values()));
      isChanged = false;
      for (Flow flow : found) {
        isChanged |= flow.advance();
      }
      isChanged |= variants.size() >= found.size();
    }
  }

  boolean startsAt(Flow caller, Step.Apply call, int index) {
    return caller.equals(first) && index == position && call.equals(start);
  }

  /** A routine that never adds to a string or a list is better given the real one. */
  boolean follows(Header callee, int index) {
    return !kind.isRecoverable() || isSketch(callee) || originals.addsTo(kind, callee.id(), index);
  }

  boolean isSketch(Header callee) {
    return originals.isSketch(callee);
  }

  /** Whether a call is part of a loop. */
  boolean loops(Flow caller, Header callee) {
    return !caller.equals(first) && originals.reaches(callee.id(), caller.routine.id());
  }

  Optional<Flow> variant(Header callee, Set<Integer> openInputs) {
    Key key = new Key(callee.id(), openInputs);
    if (!variants.containsKey(key) && room > 0) {
      originals
          .copyable(callee.id())
          .ifPresent(
              routine -> {
                room -= 1 + Routines.size(routine.body());
                variants.put(key, new Flow(LateBuilding.run(routine), openInputs, this));
              });
    }
    return Optional.ofNullable(variants.get(key));
  }

  /** A loop that starts its accumulator afresh stays in the same variant. */
  Optional<Flow> restartedBy(Flow caller, Step.Apply call, Set<Integer> open) {
    Header callee = call.callee().orElseThrow();
    return variants.values().stream()
        .filter(each -> each.routine.id().equals(callee.id()) && each.openInputs.containsAll(open))
        .filter(
            each ->
                each.openInputs.stream()
                    .allMatch(at -> open.contains(at) || caller.canStart(call.reads().get(at))))
        .findFirst()
        .filter(each -> loops(caller, callee));
  }
}
