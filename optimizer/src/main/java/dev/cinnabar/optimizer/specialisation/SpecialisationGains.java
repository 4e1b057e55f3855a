package dev.cinnabar.optimizer.specialisation;

import dev.cinnabar.optimizer.callees.InputUse;
import dev.cinnabar.optimizer.records.Records;
import dev.cinnabar.routines.form.Operand;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.Routines;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Says what is worth knowing when a routine is called, so that only useful copies are made. */
final class SpecialisationGains {
  private final Function<RoutineId, Optional<Routine>> bodies;
  private final InputUse indirection;
  private final Map<RoutineId, Boolean> converting = new HashMap<>();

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
   * Whether a loop builds a new cell for an input in each round, only to take it apart in the next.
   */
  boolean repacks(RoutineId id, int position) {
    return bodies
        .apply(id)
        .filter(loop -> rebuilds(loop, position) && Records.isOnlyOpened(loop, position))
        .isPresent();
  }

  private static boolean rebuilds(Routine loop, int position) {
    Set<Operand> built = new HashSet<>();
    return loop.body()
        .contains(
            step -> {
              if (step instanceof Step.Apply apply
                  && apply.operation() instanceof Operation.Build) {
                built.addAll(step.binds());
              }
              return Routines.calls(step, loop.header())
                  && built.contains(step.reads().get(position));
            });
  }
}
