package dev.cinnabar.codegen.outputs;

import dev.cinnabar.frontend.graph.Components;
import dev.cinnabar.routines.form.Header;
import dev.cinnabar.routines.form.Operation;
import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.form.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the routines that have no use for a carrier of outputs themselves, but take their caller's
 * so as not to make one each time that they run. In a quicksort, {@code partition} has two outputs:
 *
 * <pre>{@code
 * quicksort(list)             { return sortOnto(list, NIL, new Outputs()); }
 * sortOnto(list, rest, outputs) { ... partition(tail, pivot, outputs) ... sortOnto(high, rest, outputs) ... }
 * }</pre>
 *
 * <p>A routine shares if it calls one that takes a carrier, and a loop or a recursion of its module
 * reaches it. Callers elsewhere cannot know that, so they keep a method without the parameter,
 * which makes a carrier whether or not the call needs one. A routine with such callers therefore
 * shares only if it is recursive.
 */
public final class CarrierSharing {
  private CarrierSharing() {}

  /**
   * {@code hasSlots} says whose own outputs need a carrier, and {@code isOpen} who has other
   * callers.
   */
  public static Set<RoutineId> find(
      List<Routine> routines, Predicate<Header> hasSlots, Predicate<Routine> isOpen) {
    Map<RoutineId, Routine> byId = new LinkedHashMap<>();
    routines.forEach(routine -> byId.put(routine.id(), routine));
    Map<RoutineId, List<RoutineId>> callees = new HashMap<>();
    Map<RoutineId, List<RoutineId>> callers = new HashMap<>();
    Deque<RoutineId> needy = new ArrayDeque<>();
    Deque<RoutineId> repeated = new ArrayDeque<>();
    for (Routine routine : routines) {
      List<Header> called = called(routine);
      List<RoutineId> own = called.stream().map(Header::id).filter(byId::containsKey).toList();
      callees.put(routine.id(), own);
      own.forEach(id -> callers.computeIfAbsent(id, key -> new ArrayList<>()).add(routine.id()));
      if (called.stream().anyMatch(hasSlots)) {
        needy.add(routine.id());
      }
      if (routine.body().contains(CarrierSharing::repeats)) {
        repeated.addAll(own);
      }
    }
    if (needy.isEmpty()) {
      return Set.of();
    }
    Set<RoutineId> recursive = recursive(byId.keySet(), callees);
    repeated.addAll(recursive);
    Set<RoutineId> reached = closure(repeated, callees, id -> true);
    return closure(
        needy,
        callers,
        id -> {
          Routine routine = Objects.requireNonNull(byId.get(id));
          return !hasSlots.test(routine.header())
              && (isOpen.test(routine) ? recursive : reached).contains(id);
        });
  }

  private static List<Header> called(Routine routine) {
    List<Header> called = new ArrayList<>();
    routine
        .body()
        .forEach(
            step -> {
              if (step instanceof Step.Apply apply) {
                apply.callee().ifPresent(called::add);
                if (apply.operation() instanceof Operation.Dispatch dispatch) {
                  called.add(dispatch.slot());
                }
              }
            });
    return called;
  }

  /** Whether a step starts its routine's loop again. */
  public static boolean repeats(Step step) {
    return step instanceof Step.Apply apply && apply.operation() instanceof Operation.Repeat;
  }

  private static Set<RoutineId> recursive(
      Set<RoutineId> all, Map<RoutineId, List<RoutineId>> callees) {
    Set<RoutineId> recursive = new HashSet<>();
    for (List<RoutineId> component :
        Components.of(all, id -> callees.getOrDefault(id, List.of()))) {
      RoutineId first = component.get(0);
      if (component.size() > 1 || callees.getOrDefault(first, List.of()).contains(first)) {
        recursive.addAll(component);
      }
    }
    return recursive;
  }

  /** The wanted routines among those pending, and those that edges lead to from them. */
  private static Set<RoutineId> closure(
      Deque<RoutineId> pending,
      Map<RoutineId, List<RoutineId>> edges,
      Predicate<RoutineId> wanted) {
    Set<RoutineId> found = new HashSet<>();
    while (!pending.isEmpty()) {
      RoutineId id = pending.remove();
      if (!found.contains(id) && wanted.test(id)) {
        found.add(id);
        pending.addAll(edges.getOrDefault(id, List.of()));
      }
    }
    return found;
  }
}
