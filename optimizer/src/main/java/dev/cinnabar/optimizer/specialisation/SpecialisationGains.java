package dev.cinnabar.optimizer.specialisation;

import dev.cinnabar.optimizer.callees.InputUse;
import dev.cinnabar.optimizer.records.RecordFlow;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.Routines;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Says what is worth knowing when a routine is called, so that only useful copies are made. */
final class SpecialisationGains {
  private record Input(RoutineId routine, int position) {}

  private final Function<RoutineId, Optional<Routine>> bodies;
  private final InputUse indirection;
  private final Map<RoutineId, Boolean> converting = new HashMap<>();

  /** Kept, because a loop no longer shows it once its own calls go to a copy. */
  private final Map<Input, Step> repacked = new HashMap<>();

  SpecialisationGains(Function<RoutineId, Optional<Routine>> bodies) {
    this.bodies = bodies;
    this.indirection =
        new InputUse(bodies, (step, position) -> position == 0 && isIndirect(step.operation()));
  }

  private static boolean isIndirect(Operation operation) {
    return operation instanceof Operation.CallClosure
        || operation instanceof Operation.Dispatch
        || operation == Operation.Simple.UNIFY
        || operation == Operation.Simple.COMPARE;
  }

  /** Whether knowing an input would let some routine call, dispatch or compare directly. */
  boolean actsThrough(RoutineId routine, int position) {
    return indirection.reaches(routine, position);
  }

  /**
   * Whether a routine, or one that it calls, casts between a type variable and a primitive type.
   */
  boolean convertsPrimitives(RoutineId id) {
    if (converting.putIfAbsent(id, false) == null) {
      converting.put(
          id,
          bodies.apply(id).filter(routine -> routine.body().contains(this::converts)).isPresent());
    }
    return converting.getOrDefault(id, false);
  }

  private boolean converts(Step step) {
    if (!(step instanceof Step.Apply apply)) {
      return false;
    }
    List<Shape> shapes =
        Stream.concat(apply.reads().stream(), apply.binds().stream()).map(Operand::shape).toList();
    if (shapes.stream().noneMatch(Shape.Generic.class::isInstance)) {
      return false;
    }
    return apply.operation() == Operation.Simple.MOVE
        ? shapes.stream().anyMatch(shape -> shape.isPrimitive() && !shape.isErased())
        : apply.callee().filter(callee -> convertsPrimitives(callee.id())).isPresent();
  }

  /**
   * The step in which a loop builds a new cell for an input in each round, if that is only to take
   * it apart in the next.
   */
  Optional<Step> repacking(RoutineId id, int position) {
    return Optional.ofNullable(
        repacked.computeIfAbsent(
            new Input(id, position),
            key ->
                bodies
                    .apply(id)
                    .flatMap(
                        loop ->
                            rebuilding(loop, position)
                                .filter(step -> RecordFlow.isOnlyOpened(loop, position)))
                    .orElse(null)));
  }

  private static Optional<Step> rebuilding(Routine loop, int position) {
    Map<Operand, Step> built = new HashMap<>();
    for (Step step : Routines.steps(loop.body())) {
      if (step instanceof Step.Apply apply && apply.operation() instanceof Operation.Build) {
        built.put(step.binds().get(0), step);
      } else if (Routines.calls(step, loop.header())
          && built.containsKey(step.reads().get(position))) {
        return Optional.ofNullable(built.get(step.reads().get(position)));
      }
    }
    return Optional.empty();
  }
}
