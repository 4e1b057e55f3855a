package dev.cinnabar.codegen.control;

import dev.cinnabar.codegen.layout.Layout;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Shape;
import dev.cinnabar.routines.form.Step;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Says how much of the cells that exist a call can change. Only a module's own routines change any.
 */
final class Overwrites {
  /** Each includes those before it. */
  enum Reach {
    NOTHING,
    FIELDS,
    /** The elements of list cells, which generic code reads as late as it can. */
    ELEMENTS
  }

  private final Map<RoutineId, Reach> reaches = new HashMap<>();
  private final Map<RoutineId, List<RoutineId>> callers = new HashMap<>();

  Overwrites(List<Routine> routines, Layout layout) {
    for (Routine routine : routines) {
      for (RoutineId callee : Routines.references(routine)) {
        callers.computeIfAbsent(callee, key -> new ArrayList<>()).add(routine.id());
      }
    }
    for (Routine routine : routines) {
      routine
          .body()
          .forEach(
              step -> {
                if (step instanceof Step.Apply apply
                    && apply.operation() instanceof Operation.Update update) {
                  boolean isElement = update.fields().contains(layout.element(update.tag()));
                  widen(routine.id(), isElement ? Reach.ELEMENTS : Reach.FIELDS);
                }
              });
    }
  }

  /** A callee reaches its caller's cells only through its arguments. */
  Reach ofCall(Header callee) {
    boolean takesCells =
        callee.inputs().stream()
            .anyMatch(
                shape ->
                    shape.isUnknown()
                        || shape == Shape.Basic.TUPLE
                        || shape instanceof Shape.Union);
    return takesCells ? of(callee.id()) : Reach.NOTHING;
  }

  private Reach of(RoutineId routine) {
    return reaches.getOrDefault(routine, Reach.NOTHING);
  }

  private void widen(RoutineId routine, Reach reach) {
    if (of(routine).compareTo(reach) < 0) {
      reaches.put(routine, reach);
      callers.getOrDefault(routine, List.of()).forEach(caller -> widen(caller, reach));
    }
  }
}
