package dev.cinnabar.optimizer.reuse;

import dev.cinnabar.routines.form.Routine;
import dev.cinnabar.routines.form.RoutineId;
import dev.cinnabar.routines.module.LoweredModule;
import dev.cinnabar.routines.walk.Routines;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Undoes the optimisations that broke a contract after it was offered. Inlining can show that a new
 * term equals an argument, or is a constant, and the result is then shared where other modules take
 * it to be new.
 */
public final class BrokenPromises {
  private BrokenPromises() {}

  /**
   * The later module, in which each routine that breaks its contract is as it was before, with all
   * that it called.
   */
  public static LoweredModule mend(
      LoweredModule before,
      LoweredModule after,
      Function<RoutineId, Optional<Contract>> promised,
      Function<LoweredModule, Promises> analyse) {
    Map<RoutineId, Routine> earlier = Routines.byId(List.of(before));
    Map<RoutineId, Routine> later = Routines.byId(List.of(after));
    LoweredModule mended = after;
    while (true) {
      Promises promises = analyse.apply(mended);
      List<RoutineId> broken =
          affected(earlier, later).stream()
              .filter(
                  each ->
                      promised
                          .apply(each.id())
                          .filter(contract -> !promises.keeps(each, contract))
                          .isPresent())
              .map(Routine::id)
              .toList();
      if (broken.isEmpty()) {
        return mended;
      }
      Set<RoutineId> restored = Routines.reachable(broken, earlier);
      before.routines().stream()
          .filter(each -> restored.contains(each.id()))
          .forEach(each -> later.put(each.id(), each));
      mended = after.withRoutines(List.copyOf(later.values()));
    }
  }

  /** The routines that have changed, or that lead to one that has. */
  private static List<Routine> affected(
      Map<RoutineId, Routine> earlier, Map<RoutineId, Routine> later) {
    Deque<RoutineId> pending = new ArrayDeque<>();
    later.values().stream()
        .filter(each -> !each.equals(earlier.get(each.id())))
        .forEach(each -> pending.add(each.id()));
    if (pending.isEmpty()) {
      return List.of();
    }
    Map<RoutineId, List<RoutineId>> callers = new HashMap<>();
    later
        .values()
        .forEach(
            caller ->
                Routines.references(caller, later)
                    .forEach(
                        id ->
                            callers
                                .computeIfAbsent(id, key -> new ArrayList<>())
                                .add(caller.id())));
    Set<RoutineId> found = new HashSet<>();
    while (!pending.isEmpty()) {
      RoutineId id = pending.remove();
      if (found.add(id)) {
        pending.addAll(callers.getOrDefault(id, List.of()));
      }
    }
    return later.values().stream().filter(each -> found.contains(each.id())).toList();
  }
}
